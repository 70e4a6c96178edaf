import { inBothModes, loggedResources } from "../../fixtures/disposal.js";
import { unlessSourceIs } from "../../fixtures/source.js";
import { configOf, containerOf, rejection } from "../../fixtures/support.js";
import { collectWarnings } from "../../fixtures/warnings.js";
import { getConfig, getContainer, prototype, scoped, singleton, value, wrap } from "../index.js";

const { log, Resource, disposals } = loggedResources();
const warnings = collectWarnings();
const said = () => warnings.map(({ code, message }) => `${code} ${message}`);
const warningOf = (text) => [expect.stringMatching(`^UNCLEAR_OWNER field: .*${text}`)];
const counters = () => ({ f: [], s: [] });
const compiled = (text) =>
  new Function("Resource", "open", "cov_1x", `return ${text}`)(Resource, open, counters);

function open(table) {
  const session = new Resource("session");
  table.set("session", session);
  return session;
}

/** What some requests for `field` dispose. */
async function requests(app, count = 3) {
  for (let done = 0; done < count; done++) await app.withScope({}, (s) => void s.get("field"));
  return log.splice(0);
}

const createLocks = () => ({
  held: new Map(),
  acquire(id) {
    const lock = new Resource("lock");
    this.held.set(id, lock);
    return lock;
  },
});

inBothModes((containerWith) => {
  describe("dispose: true", () => {
    const mine = { dispose: true };

    test("has each scope dispose what a table holds, or what an earlier scope had", async () => {
      const connection = new Resource("connection");
      const locks = singleton(createLocks);
      const lock = scoped(
        (from) => from.acquire("a"),
        (c) => [c.locks],
        mine,
      );
      expect(await requests(containerWith({ locks, field: lock }), 2)).toEqual(["lock", "lock"]);
      const pooled = scoped(() => connection, undefined, mine);
      expect(await requests(containerWith({ field: pooled }), 2)).toEqual([
        "connection",
        "connection",
      ]);
      expect(said()).toEqual([]);
    });

    test("has the container dispose a value's entry", async () => {
      const clients = value({ eu: new Resource("eu") });
      const field = singleton(
        (all) => all.eu,
        (c) => [c.clients],
        mine,
      );
      expect(await disposals(containerWith({ clients, field }))).toEqual([[], ["eu"]]);
    });

    test.each([
      [undefined, ["db"]],
      [mine, ["db"]],
      [{ dispose: () => log.push("function") }, ["function"]],
    ])("disposes once what another field gives too, with %j", async (options, expected) => {
      const db = singleton(Resource, () => ["db"], options);
      const field = singleton(
        (given) => given,
        (c) => [c.db],
        mine,
      );
      expect(await disposals(containerWith({ db, field }))).toEqual([[], expected]);
    });

    test.each([[null], [undefined]])("passes over %s", async (nothing) => {
      const field = scoped(() => nothing, undefined, mine);
      expect(await disposals(containerWith({ field }))).toEqual([[], []]);
    });

    test("is an error for an object with no disposal method", async () => {
      const app = containerWith({ field: scoped(() => ({ close() {} }), undefined, mine) });
      expect((await rejection(requests(app))).message).toMatch(/field: .*has no Symbol.dispose/);
    });

    test("is refused for a prototype", () => {
      const field = prototype(Resource, undefined, mine);
      expect(() => containerWith({ field })).toThrow(/a prototype belongs to its receiver/);
    });
  });

  test.each([true, false, () => {}])(
    "with dispose: %s, no argument is searched",
    async (dispose) => {
      const ownKeys = jest.fn(() => []);
      const table = singleton(() => new Proxy({}, { ownKeys }));
      const field = scoped(
        () => new Resource("own"),
        (c) => [c.table],
        { dispose },
      );
      await requests(containerWith({ table, field }));
      expect(ownKeys).not.toHaveBeenCalled();
    },
  );

  describe("an object that two scopes dispose", () => {
    const pool = new Resource("pool");
    class Registry {
      #pools = new Map([["a", pool]]);
      forTenant(id) {
        return this.#pools.get(id);
      }
    }

    test.each([
      ["an outer variable", () => scoped(() => pool)],
      [
        "a constructor that keeps its one instance",
        () => {
          class Shared extends Resource {
            constructor() {
              super("pool");
              return (Shared.only ??= this);
            }
          }
          return scoped(Shared);
        },
      ],
      [
        "a method",
        () =>
          scoped(
            (registry) => registry.forTenant("a"),
            (c) => [c.registry],
          ),
      ],
      [
        "an inline spec",
        () =>
          scoped(
            (given) => ({ given }),
            () => [scoped(() => pool)],
          ),
      ],
    ])("warns at the second, once, where it comes from %s", async (_, field) => {
      const app = containerWith({ registry: singleton(Registry), field: field() });
      expect([await requests(app, 1), said()]).toEqual([["pool"], []]);
      expect(await requests(app, 2)).toEqual(["pool", "pool"]);
      expect(said()).toEqual(warningOf("another scope.*dispose: true.*dispose: false"));
    });

    test("is told from one scope's second read, where the scopes have other objects too", async () => {
      const app = containerWith({ tx: scoped(Resource, () => ["tx"]), field: scoped(() => pool) });
      const read = ({ config }) => void [config.tx, config.field];
      await app.withScope({}, (scope) => void [read(scope), scope.clear(), read(scope)]);
      expect(said()).toEqual([]);
      await app.withScope({}, read);
      expect(said()).toEqual(warningOf("another scope"));
    });

    test("is not one that a single scope got twice, or that a field with the option handed on", async () => {
      const app = containerWith({
        lease: scoped(() => pool, undefined, { dispose: true }),
        field: scoped(
          (lease) => lease,
          (c) => [c.lease],
        ),
        twice: scoped(() => pool),
      });
      await app.withScope(
        {},
        (scope) => void [scope.get("twice"), scope.clear(), scope.get("twice")],
      );
      expect([await requests(app, 2), said()]).toEqual([["pool", "pool", "pool"], []]);
    });
  });

  test("new objects and plain look-ups give no warning", async () => {
    const pools = value({ a: new Resource("pool") });
    const app = containerWith(
      {
        pools,
        pool: scoped(
          (all) => all.a,
          (c) => [c.pools],
        ),
        tx: scoped(
          (pool) => new Resource("tx", pool),
          (c) => [c.pool],
        ),
        field: scoped(Resource, (c) => ["unit", c.tx]),
      },
      { field: wrap((unit) => unit) },
    );
    expect([await requests(app, 2), said()]).toEqual([["unit", "tx", "unit", "tx"], []]);
  });
});

test("a singleton that gives each container the same object gets no warning about scopes", async () => {
  const pool = new Resource("pool");
  const App = configOf({ unit: scoped(Object), field: singleton(() => pool) });
  for (const config of [getConfig(App), getConfig(App)]) await disposals(getContainer(config));
  expect(said()).toEqual([]);
});

unlessSourceIs("hidden").test(
  "a scope disposes what its function puts in a long-lived table, and warns",
  async () => {
    const field = scoped(
      (pools) => (pools.eu = new Resource("pool")),
      (c) => [c.pools],
    );
    expect(await requests(containerOf({ pools: value({}), field }), 2)).toEqual(["pool", "pool"]);
    expect(said()).toEqual(warningOf("puts in a long-lived table, and the scope disposes it"));
  },
);

unlessSourceIs("hidden").describe("a result that is left open because a table holds it", () => {
  const fieldOf = (text, make = scoped) =>
    containerOf({
      locks: value(createLocks()),
      table: value(new Map([["a", new Resource("pool")]])),
      list: value([new Resource("pool")]),
      field: make(compiled(text), (c) => [c.locks, c.table, c.list]),
    });

  test.each([
    "(locks) => locks.acquire('a')",
    "(_, table) => open(table)",
    "(_, table) => { String('log'); return table.get('a'); }",
  ])("warns for %s, which does more than read", async (text) => {
    for (const make of [scoped, singleton]) {
      const app = fieldOf(text, make);
      expect([await requests(app), await disposals(app)]).toEqual([[], [[], []]]);
      expect(said()).toEqual(warningOf("a long-lived table holds"));
      warnings.length = 0;
    }
  });

  test("warns for a get that is the object's own, and acquires", async () => {
    const { held, acquire } = createLocks();
    const field = scoped(
      (locks) => locks.get("a"),
      (c) => [c.locks],
    );
    await requests(containerOf({ locks: value({ held, get: acquire }), field }));
    expect(said()).toEqual(warningOf("a long-lived table holds"));
  });

  test.each([
    "(_, table) => table.get('A'.toLowerCase())",
    "(_, table) => { if (!table.has('a')) throw new Error('none'); return table.get('a'); }",
    "(_, table, list) => list.find((each) => each.name === 'pool') ?? list.at(0)",
    "function (_, table) { return table.get('a'); }",
    "(_, table) => { if (0) { cov_1x().f[0]++; cov_1x().b[10][1]++; } return table.get('a'); }",
    "(_, table) => table.get('a') ?? tslib.__awaiter(this, void 0, void 0, function* () { return table; })",
    "(_, table) => table.get('a')??tslib.__awaiter(this,void 0,void 0,function*(){return table})",
  ])("does not warn for %s", async (text) => {
    expect([await requests(fieldOf(text)), said()]).toEqual([[], []]);
  });
});

describe("a search of many entries", () => {
  /** A list of `size` entries that counts how often its last is read. */
  function withList(size, text, last = () => 0) {
    const reads = jest.fn(last);
    const list = Object.defineProperty(Array(size).fill(0), size - 1, { get: reads });
    const field = scoped(compiled(text), (c) => [c.list]);
    return [containerOf({ list: singleton(() => list), field }), reads];
  }

  test.each([
    [1000, []],
    [1001, warningOf("over 1,000 entries")],
  ])("with %i, warns %j", async (size, expected) => {
    const [app] = withList(size, "(list) => new Resource('own', list)");
    expect([await requests(app, 2), said()]).toEqual([["own", "own"], expected]);
  });

  test.each([
    "(list) => list[4999] || new Resource('own')",
    "(list) => new Set(list) && (list[4999] || new Resource('own'))",
  ])("goes to the end at each request for %s, which may give an entry", async (text) => {
    const pool = new Resource("pool");
    let isShared = false;
    const [app] = withList(5000, text, () => isShared && pool);
    expect(await requests(app, 2)).toEqual(["own", "own"]);
    isShared = true;
    expect(await requests(app, 2)).toEqual([]);
  });

  unlessSourceIs("hidden").test.each([
    "(list) => new Resource('own', list)",
    "list=>new Resource('own',list)",
    "function (list) { return new Resource('own', list); }",
    "(list) => { cov_1x().f[0]++; cov_1x().s[1]++; return new Resource('own', list); }",
  ])("goes to the end only once for %s", async (text) => {
    const [app, reads] = withList(5000, text);
    expect([await requests(app), reads.mock.calls.length]).toEqual([["own", "own", "own"], 1]);
  });

  test("is not repeated for an object that it has found", async () => {
    const pool = new Resource("pool");
    let searches = 0;
    const pools = new Proxy({ pool }, { ownKeys: (all) => (searches++, Reflect.ownKeys(all)) });
    const field = scoped(
      (all) => all.pool,
      (c) => [c.pools],
    );
    const app = containerOf({ pools: singleton(() => pools), field });
    expect([await requests(app), searches]).toEqual([[], 1]);
  });

  test("does not count the bytes of a buffer", async () => {
    const connect = (settings) => new Resource("own", settings);
    const field = scoped(
      (settings) => connect(settings),
      (c) => [c.settings],
    );
    const app = containerOf({ settings: value({ certificate: new Uint8Array(5000) }), field });
    expect([await requests(app, 1), said()]).toEqual([["own"], []]);
  });

  test.each([
    [[true, true, true], []],
    [[true, false, true], ["session"]],
  ])(
    "still finds the objects that a constructor enters in the table: %j",
    async (enters, expected) => {
      const turns = enters.values();
      class Session extends Resource {
        constructor(list) {
          super("session");
          if (turns.next().value) list.push(this);
        }
      }
      const field = scoped(
        (list) => new Session(list),
        (c) => [c.list],
      );
      expect(await requests(containerOf({ list: value(Array(5000).fill(0)), field }))).toEqual(
        expected,
      );
    },
  );
});
