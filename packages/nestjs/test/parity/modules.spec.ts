// Who can see a provider, and which instance each consumer gets.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import {
  ConfigurableModuleBuilder,
  forwardRef,
  Global,
  Inject,
  Injectable,
  Module,
  Optional,
  Scope,
} from "@nestjs/common";
import {
  ContextIdFactory,
  DiscoveryModule,
  DiscoveryService,
  INQUIRER,
  LazyModuleLoader,
  ModuleRef,
  NestFactory,
  Reflector,
} from "@nestjs/core";
import { events, moduleOf, OPTIONS, warningsDuring } from "../support.js";
import { asWritten, inside, mover, outcomeOf, stays, twice } from "./twice.js";

@Injectable()
class Clock {}
@Injectable()
class Alarm {
  constructor(readonly clock: Clock) {}
}
@Injectable({ scope: Scope.TRANSIENT })
class Log {
  context = "";
}
@Injectable()
class Users {
  constructor(readonly log: Log) {
    log.context = "users";
  }
}
@Injectable()
class Orders {
  constructor(readonly log: Log) {
    log.context = "orders";
  }
}

const clocks = (wire, exports = [Clock]) => moduleOf(wire({ providers: [Clock], exports }));
const sharesClock = (app) => app.get(Alarm).clock === app.get(Clock);

twice(
  "an exported provider is one instance for all who import it",
  (wire) => {
    const imports = [clocks(wire)];
    const first = moduleOf(wire({ imports, providers: [Alarm] }));
    const second = moduleOf({ imports, providers: [{ provide: "alarm", useClass: Alarm }] });
    return inside({ imports: [first, second] }, (app) => [
      sharesClock(app),
      app.get("alarm").clock === app.get(Clock),
    ]);
  },
  [true, true],
);

twice(
  "a provider that is not exported stays private, from moved and unmoved consumers",
  async (wire) => [
    await outcomeOf({ imports: [clocks(wire, [])], providers: [Alarm] }, /Clock/),
    await outcomeOf(wire({ imports: [clocks(wire, [])], providers: [Alarm] }), /Clock/),
  ],
  ["refused", "refused"],
);

twice(
  "an import is passed on only by a module that exports it",
  async (wire) => {
    const through = (passesOn) => {
      const imports = [clocks(wire)];
      const middle = moduleOf(wire({ imports, exports: passesOn ? imports : [] }));
      return outcomeOf(wire({ imports: [middle], providers: [Alarm] }), /Clock/);
    };
    return [await through(true), await through(false)];
  },
  ["starts", "refused"],
);

twice(
  "a module does not see its importer's providers",
  (wire) => {
    const alarms = moduleOf(wire({ providers: [Alarm] }));
    return outcomeOf(wire({ imports: [alarms], providers: [Clock], exports: [Clock] }), /Clock/);
  },
  "refused",
);

twice(
  "a module cannot export what it does not have",
  (wire) => outcomeOf(wire({ providers: [Clock], exports: [Alarm] }), /Alarm/),
  "refused",
);

twice(
  "a global module's exports need no import, and its other providers stay private",
  async (wire) => {
    const application = (exports) => {
      const global = clocks(wire, exports);
      Global()(global);
      return { imports: [moduleOf(wire({ providers: [Alarm] })), global] };
    };
    return [
      await inside(application([Clock]), sharesClock),
      await outcomeOf(application([]), /Clock/),
    ];
  },
  [true, "refused"],
);

twice(
  "moved and unmoved providers of one module need each other in turn",
  (wire) => {
    const middle = stays({
      provide: "middle",
      inject: [Clock],
      useFactory: (clock) => ({ clock }),
    });
    const top = { provide: "top", inject: ["middle"], useFactory: (middle) => ({ middle }) };
    return inside(
      wire({ providers: [top, middle, Clock] }),
      (app) => app.get("top").middle.clock === app.get(Clock),
    );
  },
  true,
);

twice(
  "two modules that list one class each have their own, which hides an imported one",
  (wire) => {
    const inner = clocks(wire);
    const outer = moduleOf(wire({ imports: [inner], providers: [Clock, Alarm] }));
    return inside({ imports: [outer] }, (app) =>
      [outer, inner].map(
        (module) => app.select(module).get(Clock, { strict: true }) === app.get(Alarm).clock,
      ),
    );
  },
  [true, false],
);

twice(
  "each module gives its own value for one token",
  (wire) => {
    const named = (name) => {
      const own = stays({ provide: "NAME", useValue: name });
      const greeting = { provide: name, inject: ["NAME"], useFactory: (name) => `hi ${name}` };
      return moduleOf(wire({ providers: [own, greeting] }));
    };
    return inside({ imports: [named("a"), named("b")] }, (app) => [app.get("a"), app.get("b")]);
  },
  ["hi a", "hi b"],
);

twice(
  "strings, symbols and abstract classes are tokens, of values, classes, factories and aliases",
  (wire) => {
    abstract class Timer {}
    const URL = Symbol("url");
    const providers = [
      { provide: "zero", useValue: 0 },
      { provide: "nothing", useFactory: () => null },
      { provide: URL, useFactory: async () => "db://" },
      { provide: Timer, useClass: Clock },
      { provide: "alias", useExisting: Timer },
    ];
    const inject = providers.map(({ provide }) => provide);
    const all = { provide: "all", inject, useFactory: (...all) => all };
    const imports = [moduleOf(wire({ providers, exports: inject }))];
    return inside(wire({ imports, providers: [all] }), (app) => {
      const [zero, nothing, url, timer, alias] = app.get("all");
      return [zero, nothing, url, timer instanceof Clock, timer === alias];
    });
  },
  [0, null, "db://", true, true],
);

twice(
  "an optional dependency is undefined where it is absent or private",
  async (wire) => {
    @Injectable()
    class Snooze {
      constructor(@Optional() readonly clock: Clock) {}
    }
    const given = (imports) =>
      inside(wire({ imports, providers: [Snooze] }), (app) => typeof app.get(Snooze).clock);
    return [await given([]), await given([clocks(wire, [])]), await given([clocks(wire)])];
  },
  ["undefined", "undefined", "object"],
);

for (const isOwn of [true, false])
  twice(
    `each consumer has its own transient, from ${isOwn ? "its own" : "another"} module`,
    (wire) => {
      const logs = moduleOf(wire({ providers: [Log], exports: [Log] }));
      const metadata = isOwn
        ? { providers: [Log, Users, Orders] }
        : { imports: [logs], providers: [Users, Orders] };
      return inside(wire(metadata), (app) =>
        [Users, Orders].map((type) => app.get(type).log.context),
      );
    },
    ["users", "orders"],
  );

twice(
  "a transient that stays is told who asked for it",
  (wire) => {
    @Injectable({ scope: Scope.TRANSIENT })
    class Named {
      constructor(@Inject(INQUIRER) readonly inquirer) {}
    }
    @Injectable()
    class Billing {
      constructor(readonly log: Named) {}
    }
    return inside(
      wire({ providers: [stays(Named), Billing] }),
      (app) => app.get(Billing).log.inquirer?.constructor.name,
    );
  },
  "Billing",
);

twice(
  "a provider that nothing needs is built once, at the start",
  (wire) => {
    @Injectable()
    class Unused {
      constructor() {
        events.push("built");
      }
    }
    return inside(wire({ providers: [Unused] }), () => events);
  },
  ["built"],
);

twice(
  "a constructor that throws stops the start",
  (wire) => {
    const broken = { provide: "broken", useFactory: () => JSON.parse("{") };
    return outcomeOf(wire({ providers: [broken] }), /JSON/);
  },
  "refused",
);

twice(
  "a dynamic module is registered twice, each time with its own options",
  (wire) => {
    @Injectable()
    class Client {
      constructor(@Inject("HOST") readonly host) {}
    }
    class ClientModule {}
    const user = (host) => {
      const providers = [stays({ provide: "HOST", useValue: host }), Client];
      const imports = [wire({ module: ClientModule, providers, exports: [Client] })];
      const own = { provide: host, inject: [Client], useFactory: (client) => client.host };
      return moduleOf({ imports, providers: [own] });
    };
    return inside({ imports: [user("a"), user("b")] }, (app) => [app.get("a"), app.get("b")]);
  },
  ["a", "b"],
);

twice(
  "one module's moved providers are made anew for each of its registrations",
  (wire) => {
    const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } =
      new ConfigurableModuleBuilder().build();
    @Injectable()
    class Client {
      constructor(@Inject(MODULE_OPTIONS_TOKEN) readonly options) {}
    }
    @Module(wire({ providers: [Client], exports: [Client] }))
    class ClientModule extends ConfigurableModuleClass {}
    const user = (name, registered) => {
      const own = { provide: name, inject: [Client], useFactory: (client) => client.options.host };
      return moduleOf({ imports: [registered], providers: [own] });
    };
    const imports = [
      user("a", ClientModule.register({ host: "first" })),
      user("b", ClientModule.registerAsync({ useFactory: async () => ({ host: "second" }) })),
    ];
    return inside({ imports }, (app) => [app.get("a"), app.get("b")]);
  },
  ["first", "second"],
);

twice(
  "a dynamic module may be global, a promise, and add to a module that has moved",
  (wire) => {
    const module = clocks(wire);
    const dynamic = wire({ module, global: true, providers: [Alarm], exports: [Alarm] });
    const user = moduleOf(
      wire({ providers: [{ provide: "user", inject: [Alarm, Clock], useFactory: Array.of }] }),
    );
    return inside({ imports: [user, Promise.resolve(dynamic)] }, (app) => {
      const [alarm, clock] = app.get("user");
      return alarm.clock === clock;
    });
  },
  true,
);

twice(
  "ModuleRef looks in the provider's own module, and resolves and creates",
  (wire) => {
    @Injectable()
    class Locator {
      constructor(
        readonly ref: ModuleRef,
        readonly reflector: Reflector,
      ) {}
    }
    const other = moduleOf(wire({ providers: [{ provide: "far", useValue: "far" }] }));
    return inside(wire({ imports: [other], providers: [Locator, Clock, Log] }), async (app) => {
      const { ref, reflector } = app.get(Locator);
      const attempt = (work) =>
        Promise.resolve()
          .then(work)
          .catch(() => "refused");
      const context = ContextIdFactory.create();
      return {
        own: ref.get(Clock) === app.get(Clock),
        far: [await attempt(() => ref.get("far")), ref.get("far", { strict: false })],
        transient: await attempt(() => ref.get(Log)),
        apart: (await ref.resolve(Log)) !== (await ref.resolve(Log)),
        together: (await ref.resolve(Log, context)) === (await ref.resolve(Log, context)),
        created: (await ref.create(Alarm)).clock === app.get(Clock),
        scopes: [Clock, Log].map((type) => ref.introspect(type).scope),
        reflector: reflector instanceof Reflector,
      };
    });
  },
  {
    own: true,
    far: ["refused", "far"],
    transient: "refused",
    apart: true,
    together: true,
    created: true,
    scopes: [Scope.DEFAULT, Scope.TRANSIENT],
    reflector: true,
  },
);

twice(
  "DiscoveryService lists each provider once, with its class and its module",
  (wire) => {
    const module = moduleOf(wire({ providers: [Clock, Alarm] }), class TimeModule {});
    return inside({ imports: [DiscoveryModule, module] }, (app) =>
      app
        .get(DiscoveryService)
        .getProviders()
        .filter(({ instance }) => instance instanceof Clock || instance instanceof Alarm)
        .map(({ name, metatype, host }) => [name, metatype.name, host.name]),
    );
  },
  [
    ["Clock", "Clock", "TimeModule"],
    ["Alarm", "Alarm", "TimeModule"],
  ],
);

twice(
  "a module's class is injected with its providers",
  (wire) => {
    @Module(wire({ providers: [Clock] }))
    class TimeModule {
      constructor(readonly clock: Clock) {}
    }
    return inside({ imports: [TimeModule] }, (app) => app.get(TimeModule).clock === app.get(Clock));
  },
  true,
);

twice(
  "LazyModuleLoader loads a module that needs one which is running",
  (wire) => {
    const imports = [clocks(wire)];
    const lazy = moduleOf(wire({ imports, providers: [Alarm] }));
    return inside({ imports }, async (app) => {
      const loaded = await app.get(LazyModuleLoader).load(() => lazy);
      return loaded.get(Alarm).clock instanceof Clock;
    });
  },
  true,
);

twice(
  "two modules import each other through forwardRef",
  (wire) => {
    const top = { provide: "top", inject: [Alarm], useFactory: (alarm) => ({ alarm }) };
    const imports = [forwardRef(() => second)];
    const first = moduleOf(wire({ imports, providers: [Clock, top], exports: [Clock] }));
    const second = moduleOf(
      wire({ imports: [forwardRef(() => first)], providers: [Alarm], exports: [Alarm] }),
    );
    return inside({ imports: [first] }, (app) => app.get("top").alarm.clock === app.get(Clock));
  },
  true,
);

// Nest 10 takes equal dynamic modules for one, and later versions do not.
twice("a dynamic module that is registered twice with equal options", (wire) => {
  class TimeModule {}
  const user = (name) => {
    const imports = [wire({ module: TimeModule, providers: [Clock], exports: [Clock] })];
    return moduleOf({ imports, providers: [{ provide: name, useExisting: Clock }] });
  };
  return inside({ imports: [user("a"), user("b")] }, (app) => app.get("a") === app.get("b"));
});

twice(
  "two modules with the same list of providers each have their own instances",
  (wire) => {
    const imports = [1, 2].map(() => moduleOf(wire({ providers: [Clock, Alarm] })));
    return inside({ imports }, (app) => {
      const [a, b] = imports.map((module) => app.select(module).get(Alarm, { strict: true }));
      return [a === b, a.clock === b.clock];
    });
  },
  [false, false],
);

twice(
  "one class is provided under two tokens, as two instances",
  (wire) => {
    const providers = ["a", "b"].map((provide) => ({ provide, useClass: Clock }));
    return inside(wire({ providers }), (app) => app.get("a") === app.get("b"));
  },
  false,
);

twice(
  "one class is provided under itself and under a token, as two instances",
  (wire) =>
    inside(wire({ providers: [{ provide: "spare", useClass: Clock }, Clock, Alarm] }), (app) => [
      sharesClock(app),
      app.get("spare") === app.get(Clock),
    ]),
  [true, false],
);

test("a moved class is a provider under its own name too, so the start warns if that hides an import", async (t) => {
  const warnings = warningsDuring(t);
  const hidesImport = (wire) => {
    const providers = [
      { provide: "spare", useClass: Clock },
      stays({ provide: Alarm, useClass: Alarm }),
    ];
    return inside(
      wire({ imports: [clocks(wire)], providers }),
      (app) => app.get(Alarm).clock === app.get("spare"),
    );
  };
  assert.deepEqual([await hidesImport(asWritten), await hidesImport(mover())], [false, true]);
  assert.match(warnings.join(), /Clock/);
});

twice(
  "a provider that is listed after the moved ones replaces one of them, for all its users",
  (wire) => {
    const module = moduleOf(wire({ providers: [Clock, Alarm] }));
    const dynamic = { module, providers: [{ provide: Clock, useValue: "other" }] };
    return inside({ imports: [dynamic] }, (app) => [app.get(Clock), app.get(Alarm).clock]);
  },
  ["other", "other"],
);

twice(
  "two applications of one module share nothing",
  (wire) => {
    const imports = [clocks(wire)];
    return inside({ imports }, (first) =>
      inside({ imports }, (second) => first.get(Clock) === second.get(Clock)),
    );
  },
  false,
);

twice(
  "an application in preview builds nothing",
  async (wire) => {
    const providers = [{ provide: "db", useFactory: () => events.push("built") }, Clock, Alarm];
    const root = moduleOf(wire({ providers }));
    const app = await NestFactory.createApplicationContext(root, { ...OPTIONS, preview: true });
    await app.close();
    return events;
  },
  [],
);

let copies = 0;
for (const order of [
  ["users", "auth"],
  ["auth", "users"],
])
  twice(
    `two modules that need each other load from two files, ${order[0]} first`,
    async (wire) => {
      // A copy, as Node loads a file once.
      const folder = resolve(`parity/mutual-${++copies}`);
      cpSync("parity/mutual", folder, { recursive: true });
      (await import(`${folder}/wiring.js`)).wiring.wire = wire;
      const loaded = {};
      for (const name of order) Object.assign(loaded, await import(`${folder}/${name}.js`));
      const { UsersModule, Users, Auth, Profiles } = loaded;
      return inside({ imports: [UsersModule] }, (app) => [
        app.get(Profiles).auth === app.get(Auth),
        app.get(Auth).users === app.get(Users),
      ]);
    },
    [true, true],
  );
