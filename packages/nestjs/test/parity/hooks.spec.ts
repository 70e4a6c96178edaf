// Which lifecycle hooks Nest calls, and in which order. That differs between its versions.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Controller, Global, Injectable, Module, Scope } from "@nestjs/common";
import { contextOf, events, moduleOf } from "../support.js";
import { Hooked, inside, mover, NEST, stays, twice } from "./twice.js";

function classes() {
  @Hooked
  class Db {}
  @Hooked
  @Injectable()
  class Cache {
    constructor(readonly db: Db) {}
  }
  @Hooked
  @Injectable()
  class Search {
    constructor(readonly cache: Cache) {}
  }
  return { Db, Cache, Search };
}

async function hooksOf(metadata) {
  await inside(metadata, () => events.push("running"));
  assert.ok(events.length > 1);
  return events;
}

/** Three modules in a chain. `moves` says which of them go through `wire`. */
function chain(wire, moves) {
  const { Db, Cache, Search } = classes();
  const modules = [];
  [Db, Cache, Search].forEach((type, index) => {
    const metadata = { imports: modules.slice(-1), providers: [type], exports: [type] };
    modules.push(moduleOf(moves[index] === "m" ? wire(metadata) : metadata));
  });
  return modules;
}

for (const moves of ["mmm", "m--", "-m-", "--m", "m-m"]) {
  twice(`a chain of modules, moved as ${moves}`, (wire) =>
    hooksOf({ imports: chain(wire, moves) }),
  );
  twice(`the same ${moves}, imported last first`, (wire) =>
    hooksOf({ imports: chain(wire, moves).reverse() }),
  );
}

twice("providers of one module, in the order of its list", (wire) => {
  const { Db, Cache, Search } = classes();
  return hooksOf(wire({ providers: [Db, Cache, Search] }));
});

twice("a moved provider whose dependency stays in the same module", (wire) => {
  const { Db, Cache } = classes();
  return hooksOf(wire({ providers: [stays(Db), Cache] }));
});

twice("a moved dependency of a provider that stays in the same module", (wire) => {
  const { Db, Cache } = classes();
  return hooksOf(wire({ providers: [Db, stays(Cache)] }));
});

twice("a dependency in a global module", (wire) => {
  const { Db, Cache } = classes();
  @Global()
  @Module(wire({ providers: [Db], exports: [Db] }))
  class DbModule {}
  return hooksOf({ imports: [moduleOf(wire({ providers: [Cache] })), DbModule] });
});

twice("providers, a controller and the module's class", (wire) => {
  const { Db } = classes();
  @Hooked
  @Controller()
  class Home {
    constructor(readonly db: Db) {}
  }
  @Hooked
  @Module(wire({ providers: [Db], controllers: [Home] }))
  class HomeModule {}
  return hooksOf({ imports: [HomeModule] });
});

twice("a value, a factory's result and an alias", (wire) => {
  const { Db, Cache } = classes();
  const providers = [
    { provide: "db", useValue: new Db() },
    { provide: "cache", inject: ["db"], useFactory: (db) => new Cache(db) },
    { provide: "alias", useExisting: "cache" },
  ];
  return hooksOf(wire({ providers }));
});

for (const logStays of [true, false])
  twice(`each instance of a transient that ${logStays ? "stays" : "moves"}`, async (wire) => {
    @Hooked
    @Injectable({ scope: Scope.TRANSIENT })
    class Log {}
    @Injectable()
    class Users {
      constructor(readonly log: Log) {}
    }
    @Injectable()
    class Orders {
      constructor(readonly log: Log) {}
    }
    return hooksOf(wire({ providers: [logStays ? stays(Log) : Log, Users, Orders] }));
  });

twice(
  "an async hook has ended before those of an importing module begin",
  async (wire) => {
    class Db {
      isConnected = false;
      async onModuleInit() {
        await sleep(5);
        this.isConnected = true;
      }
    }
    @Injectable()
    class Cache {
      constructor(readonly db: Db) {}
      onModuleInit = () => events.push(this.db.isConnected);
    }
    const imports = [moduleOf(wire({ providers: [Db], exports: [Db] }))];
    return inside({ imports: [moduleOf(wire({ imports, providers: [Cache] }))] }, () => events);
  },
  [true],
);

twice(
  "the shutdown hooks get the signal",
  async (wire) => {
    class Db {
      beforeApplicationShutdown = (signal) => events.push(signal);
      onApplicationShutdown = (signal) => events.push(signal);
    }
    await (await contextOf(wire({ providers: [Db] }))).close("SIGTERM");
    return events;
  },
  ["SIGTERM", "SIGTERM"],
);

// Plain Nest has no such link, so this is held to the rule itself.
for (const isFirst of [true, false])
  test(`through child.shared, a dependency imported ${isFirst ? "first" : "last"} starts first and stops last`, async () => {
    const { Db, Cache } = classes();
    const wire = mover(() => true);
    const imports = [Db, Cache].map((type) => moduleOf(wire({ providers: [type] })));
    const hooks = await hooksOf({ imports: isFirst ? imports : imports.reverse() });
    const stops = ["Cache.onModuleDestroy", "Db.onModuleDestroy"];
    // Nest 10 stops all modules in the order in which it starts them.
    if (NEST === 10) stops.reverse();
    assert.deepEqual(
      hooks.filter((event) => event.includes(".onModule")),
      ["Db.onModuleInit", "Cache.onModuleInit", ...stops],
    );
  });
