// What @nestjs/testing replaces.
import { Controller, Get, Injectable, Scope, UseGuards } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { events, moduleOf, OPTIONS } from "../support.js";
import { Hooked, twice } from "./twice.js";

class Keys {
  key = "key";
}
@Hooked
@Injectable()
class Gateway {
  constructor(readonly keys: Keys) {
    events.push("real gateway built");
  }
  charge = () => "real";
}
@Injectable()
class Checkout {
  constructor(readonly gateway: Gateway) {}
  buy = () => this.gateway.charge();
}
@Injectable()
class Shop {
  constructor(readonly checkout: Checkout) {}
}

const fake = { charge: () => "fake" };

async function compiled(builder, look) {
  const testing = await builder.setLogger(OPTIONS.logger).compile();
  await testing.init();
  const seen = await look(testing);
  await testing.close();
  return seen;
}

const bought = (testing) => [testing.get(Shop).checkout.buy(), events];

@Injectable()
class FakeGateway {
  constructor(readonly keys: Keys) {}
  charge = () => `fake ${this.keys.key}`;
}

const OVERRIDES = {
  useValue: [fake, "fake"],
  useClass: [FakeGateway, "fake key"],
  useFactory: [{ inject: [Keys], factory: async (keys) => new FakeGateway(keys) }, "fake key"],
};

const LAYOUTS = {
  "one module": (wire) => moduleOf(wire({ providers: [Keys, Gateway, Checkout, Shop] })),
  "two modules": (wire) => {
    const imports = [moduleOf(wire({ providers: [Keys, Gateway], exports: [Gateway] }))];
    return moduleOf(wire({ imports, providers: [Checkout, Shop] }));
  },
};

for (const [layout, moduleFor] of Object.entries(LAYOUTS))
  for (const [how, [given, answer]] of Object.entries(OVERRIDES))
    twice(
      `in ${layout}, overrideProvider's ${how} reaches every user, and the real one is never built`,
      (wire) => {
        const builder = Test.createTestingModule({ imports: [moduleFor(wire)] });
        const override = builder.overrideProvider(Gateway);
        return compiled(override[how](given), bought);
      },
      [answer, []],
    );

twice(
  "an override lasts for one testing module",
  async (wire) => {
    const imports = [LAYOUTS["one module"](wire)];
    const buy = (testing) => testing.get(Checkout).buy();
    const builder = () => Test.createTestingModule({ imports });
    return [
      await compiled(builder().overrideProvider(Gateway).useValue(fake), buy),
      await compiled(builder(), buy),
    ];
  },
  ["fake", "real"],
);

twice(
  "overriding a provider spares what only it needed from being there",
  (wire) => {
    const builder = Test.createTestingModule(wire({ providers: [Gateway, Checkout, Shop] }));
    return compiled(builder.overrideProvider(Gateway).useValue(fake), bought);
  },
  ["fake", []],
);

twice(
  "an override of a string token reaches the users of its value",
  (wire) => {
    const providers = [
      { provide: "URL", useValue: "real" },
      { provide: "client", inject: ["URL"], useFactory: (url) => `client of ${url}` },
    ];
    const builder = Test.createTestingModule(wire({ providers }));
    return compiled(builder.overrideProvider("URL").useValue("fake"), (app) => app.get("client"));
  },
  "client of fake",
);

twice(
  "an override of an interface's token reaches the users of its class",
  (wire) => {
    const providers = [
      Keys,
      { provide: "GATEWAY", useClass: Gateway },
      { provide: Checkout, inject: ["GATEWAY"], useFactory: (gateway) => new Checkout(gateway) },
      Shop,
    ];
    const builder = Test.createTestingModule(wire({ providers }));
    return compiled(builder.overrideProvider("GATEWAY").useValue(fake), bought);
  },
  ["fake", []],
);

for (const scope of ["TRANSIENT", "REQUEST"])
  twice(
    `an override of a ${scope} provider reaches its users`,
    (wire) => {
      @Injectable({ scope: Scope[scope] })
      class Log {
        name = "real";
      }
      @Injectable({ scope: Scope[scope] })
      class Users {
        constructor(readonly log: Log) {}
      }
      const builder = Test.createTestingModule(wire({ providers: [Log, Users] }));
      return compiled(
        builder.overrideProvider(Log).useValue({ name: "fake" }),
        async (testing) => (await testing.resolve(Users)).log.name,
      );
    },
    "fake",
  );

twice(
  "useMocker is asked for what is missing, and for nothing else",
  (wire) => {
    const asked = [];
    const builder = Test.createTestingModule(wire({ providers: [Checkout, Shop] }));
    builder.useMocker((token) => (asked.push(token.name ?? String(token)), fake));
    return compiled(builder, (testing) => [
      ...bought(testing),
      asked,
      testing.get(Gateway) === fake,
    ]);
  },
  ["fake", [], ["Gateway"], true],
);

for (const moves of ["the replaced module", "its replacement", "both"])
  twice(
    `overrideModule, where ${moves} moved`,
    (wire) => {
      const unless = (which) => (moves === which ? (metadata) => metadata : wire);
      const exports = [Gateway];
      const real = moduleOf(unless("its replacement")({ providers: [Keys, Gateway], exports }));
      const providers = [{ provide: Gateway, useValue: fake }];
      const other = moduleOf(unless("the replaced module")({ providers, exports }));
      const imports = [moduleOf(wire({ imports: [real], providers: [Checkout, Shop] }))];
      const builder = Test.createTestingModule({ imports });
      return compiled(builder.overrideModule(real).useModule(other), bought);
    },
    ["fake", []],
  );

twice(
  "overrideGuard replaces a guard that is a provider too",
  async (wire, t) => {
    class Guard {
      canActivate = () => false;
    }
    @Controller()
    class Home {
      @Get()
      @UseGuards(Guard)
      show() {}
    }
    const imports = [moduleOf(wire({ providers: [Guard], controllers: [Home] }))];
    const statusWith = async (builder) => {
      const app = (await builder.compile()).createNestApplication(OPTIONS);
      t.after(() => app.close());
      await app.listen(0, "127.0.0.1");
      return (await fetch(await app.getUrl())).status;
    };
    const builder = () => Test.createTestingModule({ imports });
    const open = { canActivate: () => true };
    return [
      await statusWith(builder()),
      await statusWith(builder().overrideGuard(Guard).useValue(open)),
    ];
  },
  [403, 200],
);
