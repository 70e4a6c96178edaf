// withConfig: fields as providers of the user's own module.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import {
  Controller,
  forwardRef,
  Get,
  Global,
  Inject,
  Injectable,
  Scope,
  SetMetadata,
  UseGuards,
} from "@nestjs/common";
import { APP_GUARD, INQUIRER, LazyModuleLoader, ModuleRef, REQUEST } from "@nestjs/core";
import { Test } from "@nestjs/testing";
import {
  child,
  Config,
  fork,
  globalInput,
  lazy,
  localInput,
  prototype,
  scoped,
  singleton,
} from "specwire";
import { provided, SpecwireModule, withConfig } from "specwire/nestjs";
import {
  ADAPTERS,
  contextOf,
  events,
  logged,
  moduleOf,
  NEEDS,
  serve,
  warningsDuring,
} from "./support.js";

const { forRoot, forFeature, forTesting } = SpecwireModule;

class Holder {
  given;
  constructor(...given) {
    this.given = given;
  }
}
class Users extends Holder {}
class Orders extends Holder {}
class Clock {}

const named = (name, metadata) =>
  moduleOf(metadata, Object.defineProperty(class {}, "name", { value: name }));
const configOf = (fields) =>
  class Made extends Config {
    constructor() {
      super();
      Object.assign(this, fields);
    }
  };
/** A module with a config of these fields. */
const moved = (fields, metadata = {}) => named("Moved", withConfig(configOf(fields), metadata));
const offering = (...providers) => named("Offering", { providers, exports: providers });
const hooked = (name) =>
  class extends Holder {
    async onModuleInit() {
      await sleep(name === "db" ? 5 : 0);
      events.push(`start ${name}`);
    }
    onModuleDestroy() {
      events.push(`stop ${name}`);
    }
  };

test("a field takes a sibling, a provider of its module, an import's export, or nothing", async () => {
  const module = moved(
    {
      users: singleton(Users, () => [provided(Clock), provided("url"), provided.optional("none")]),
      orders: singleton(Orders, (c) => [c.users, provided(ModuleRef)]),
    },
    {
      imports: [offering({ provide: "url", useFactory: () => sleep(5, "a") })],
      providers: [Clock],
    },
  );
  const app = await contextOf({ imports: [module] });
  assert.deepEqual(app.get(Users).given, [app.get(Clock), "a", undefined]);
  assert.equal(app.get(Orders).given[0], app.get(Users));
  assert.equal(app.get(Orders).given[1].get(Clock), app.get(Clock));
});

test("what a module does not export stays private, and the error names the module", async () => {
  const users = moved({ users: singleton(Users), clock: singleton(Clock) }, { exports: [Users] });
  const taking = (token) =>
    moved({ orders: singleton(Orders, () => [provided(token)]) }, { imports: [users] });
  const app = await contextOf({ imports: [taking(Users)] });
  assert.equal(app.get(Orders).given[0], app.get(Users));
  await assert.rejects(
    contextOf({ imports: [taking(Clock)] }),
    /orders: Nest has no provider Clock for it. Add the module that exports it to the `imports` of Moved/,
  );
  const unrelated = moved({ orders: singleton(Orders, () => [provided(Users)]) });
  await assert.rejects(contextOf({ imports: [users, unrelated] }), /no provider Users/);
});

test("expose adds tokens, and tells apart fields of one class", async () => {
  const fields = {
    users: singleton(Users),
    first: singleton(Holder, () => [1]),
    second: singleton(Holder, () => [2]),
  };
  const expose = (c) => [
    { provide: "port", from: c.users },
    { provide: "second", from: c.second },
  ];
  const app = await contextOf({ imports: [moved(fields, { expose })] });
  assert.equal(app.get("port"), app.get(Users));
  assert.deepEqual([app.get(Holder).given, app.get("second").given], [[1], [2]]);
  await assert.rejects(contextOf({ imports: [moved(fields)] }), /first and second .* expose/);
  await assert.rejects(
    contextOf({ imports: [moved({ users: singleton(Users) }, { providers: [Users] })] }),
    /users: Users is in the module's `providers` too/,
  );
});

test("each dynamic module has objects of its own", async () => {
  const MailConfig = configOf({ users: singleton(Users, () => [provided("from")]) });
  class Mail {}
  const sender = (useValue) =>
    named(useValue, {
      imports: [
        withConfig(MailConfig, {
          module: Mail,
          providers: [{ provide: "from", useValue }],
          exports: [Users],
        }),
      ],
      providers: [{ provide: useValue, inject: [Users], useFactory: ({ given }) => given[0] }],
    });
  const app = await contextOf({ imports: [sender("a"), sender("b")] });
  assert.deepEqual([app.get("a"), app.get("b")], ["a", "b"]);
});

@Injectable({ scope: Scope.TRANSIENT })
class Log {
  owner;
  constructor(@Inject(INQUIRER) inquirer) {
    this.owner = inquirer?.constructor.name;
  }
  onModuleInit() {
    events.push(this.owner);
  }
}

for (const [way, having] of Object.entries({
  withConfig: (fields) => moved(fields, { providers: [Log] }),
  forFeature: (fields) => forFeature(configOf(fields), { imports: [offering(Log)] }),
}))
  test(`${way}: a transient provider is new for each consumer, and knows which`, async () => {
    class Inline extends Holder {}
    const module = having({
      log: provided(Log),
      users: singleton(Users, (c) => [c.log]),
      orders: singleton(Orders, (c) => [c.log]),
      inline: singleton(Inline, () => [provided(Log)]),
    });
    const app = await contextOf({ imports: [module] });
    const owners = [Users, Orders, Inline].map((type) => app.get(type).given[0].owner);
    assert.deepEqual(owners, ["Users", "Orders", "Inline"]);
    assert.deepEqual(events.sort(), owners.sort());
  });

test("a prototype is new for each consumer, and may take INQUIRER", async () => {
  const module = moved({
    holder: prototype(Holder, () => [provided(INQUIRER)]),
    users: singleton(Users, () => [provided(Holder)]),
    orders: singleton(Orders, () => [provided(Holder)]),
  });
  const app = await contextOf({ imports: [module] });
  for (const type of [Users, Orders])
    assert.equal(app.get(type).given[0].given[0].constructor, type);
});

test("a scoped field takes the request and request-scoped providers, and a singleton is refused them", async (t) => {
  @Controller()
  class Home {
    constructor(@Inject(Orders) readonly orders) {}
    @Get()
    async show() {
      const [users, name] = this.orders.given;
      return `${users.given[0].headers.name} ${name}`;
    }
  }
  const useFactory = ({ headers }) => sleep(5, headers.name);
  const providers = [{ provide: "name", scope: Scope.REQUEST, inject: [REQUEST], useFactory }];
  const fields = {
    users: scoped(Users, () => [provided(REQUEST)]),
    orders: scoped(Orders, (c) => [c.users, provided("name")]),
  };
  const { get } = await serve(t, ADAPTERS[0], moved(fields, { providers, controllers: [Home] }));
  const answers = await Promise.all(["a", "b"].map(async (name) => (await get("/", { name }))[1]));
  assert.deepEqual(answers, ["a a", "b b"]);
  await assert.rejects(
    contextOf({ imports: [moved({ users: singleton(Users, () => [provided(REQUEST)]) })] }),
    { name: "LifetimeError", message: /users: "REQUEST" is request-scoped/ },
  );
});

test("overrideProvider reaches every user of the field, and under forFeature it warns", async (t) => {
  const warnings = warningsDuring(t);
  const Shop = configOf({
    clock: singleton(Clock),
    users: singleton(Users, (c) => [c.clock]),
  });
  const clockOf = async (module, token) => {
    const builder = Test.createTestingModule({ imports: [module] }).overrideProvider(token);
    return (await builder.useFactory({ factory: () => sleep(5, "fake") }).compile()).get(Users)
      .given[0];
  };
  const expose = (c) => [{ provide: "port", from: c.clock }];
  for (const token of [Clock, "port"])
    assert.equal(await clockOf(named("Shop", withConfig(Shop, { expose })), token), "fake");
  assert.deepEqual(warnings, []);
  assert.ok((await clockOf(forFeature(Shop), Clock)) instanceof Clock);
  assert.match(warnings.join(), /^made.clock: overrideProvider\(Clock\) does not reach made.users/);
});

test("a perturbation may bring a provided of its own", async () => {
  const Shop = configOf({ users: singleton(Users, () => [provided("absent")]) });
  const perturb = (config) => (config.users = singleton(Users, () => [provided(Clock)]));
  const shop = named("Shop", withConfig(Shop, { providers: [Clock] }));
  const app = await contextOf({ imports: [shop, forTesting(Shop, { perturb })] });
  assert.equal(app.get(Users).given[0], app.get(Clock));
});

test("a fork keeps what Nest has provided", async () => {
  const module = moved(
    { clock: singleton(Clock), users: singleton(Users, (c) => [c.clock, provided("url")]) },
    { providers: [{ provide: "url", useValue: "a" }] },
  );
  const root = forRoot(class extends Config {}, { containerToken: "container" });
  const app = await contextOf({ imports: [root, module] });
  const { config } = fork(app.get("container"), {
    perturb: (draft) => (draft.made.clock = "fake"),
  });
  assert.deepEqual(config.made.users.given, ["fake", "a"]);
});

const JOINS = {
  withConfig: (type) => named(type.name, withConfig(type)),
  forFeature: (type) => named(type.name, { imports: [forFeature(type)] }),
};
const stopsInStartOrder = process.env.NEST_VERSION.startsWith("10");

for (const [way, join] of Object.entries(JOINS)) {
  for (const isGlobal of [false, true])
    test(`${way}: hooks start what child.shared leads to first (global user: ${isGlobal})`, async () => {
      const DbConfig = configOf({ db: singleton(hooked("db")) });
      const CacheConfig = configOf({
        infra: child.shared(DbConfig),
        cache: singleton(hooked("cache"), (c) => [c.infra.db]),
      });
      const cache = join(CacheConfig);
      if (isGlobal) Global()(cache);
      await (await contextOf({ imports: [cache, join(DbConfig)] })).close();
      const stops = stopsInStartOrder ? ["stop db", "stop cache"] : ["stop cache", "stop db"];
      assert.deepEqual(events, ["start db", "start cache", ...stops]);
    });

  test(`${way}: a config may name a class that has not loaded yet`, async () => {
    const UsersConfig = configOf({
      other: child.shared(() => OrdersConfig),
      users: singleton(Users, (c) => [lazy(c.other.orders)]),
    });
    const users = join(UsersConfig);
    const OrdersConfig = configOf({
      other: child.shared(() => UsersConfig),
      orders: singleton(Orders, (c) => [c.other.users]),
    });
    const app = await contextOf({ imports: [users, join(OrdersConfig)] });
    assert.equal(app.get(Users).given[0](), app.get(Orders));
    assert.equal(app.get(Orders).given[0], app.get(Users));
  });
}

test("two modules import each other; a true cycle is named, and lazy breaks it", async () => {
  const start = (take) => {
    const users = moved(
      { users: singleton(Users, () => [take(provided(forwardRef(() => Orders)))]) },
      { imports: [forwardRef(() => orders)], exports: [Users] },
    );
    const orders = moved(
      { orders: singleton(Orders, () => [provided(Users)]) },
      { imports: [users], exports: [Orders] },
    );
    return contextOf({ imports: [users] });
  };
  await assert.rejects(
    start((spec) => spec),
    /made.users -> made2.orders -> made.users/,
  );
  const app = await start(lazy);
  assert.equal(app.get(Users).given[0](), app.get(Orders));
});

test("a field is disposed before what it is provided, which stops after it", async () => {
  const dispose = (name) => ({ dispose: () => events.push(`dispose ${name}`) });
  const Db = hooked("db");
  const low = moved(
    { users: singleton(Users, () => [provided(Db)], dispose("users")) },
    { imports: [offering(Db)], exports: [Users] },
  );
  const high = moved(
    { orders: singleton(Orders, () => [provided("middle")], dispose("orders")) },
    { imports: [low], providers: [{ provide: "middle", inject: [Users], useFactory: () => ({}) }] },
  );
  await (await contextOf({ imports: [high] })).close();
  assert.deepEqual(events, ["start db", "dispose orders", "dispose users", "stop db"]);
});

test("the guard and the middleware that a config makes are those that run, and start once", async (t) => {
  class Guard extends hooked("guard") {
    canActivate = (context) => context.getArgs()[0].headers.key === this.given[0];
  }
  class Everywhere extends hooked("everywhere") {
    canActivate = () => events.push(this.given[0]);
  }
  class Stamp extends hooked("stamp") {
    #text = this.given[0];
    use(_request, _response, next) {
      events.push(this.#text);
      next();
    }
  }
  @Controller()
  @UseGuards(Guard)
  class Home {
    @Get(["a", "b"]) show() {}
  }
  const fields = {
    guard: singleton(Guard, () => ["secret"]),
    everywhere: singleton(Everywhere, () => ["global"]),
    stamp: singleton(Stamp, () => ["stamped"]),
  };
  class App {
    configure(consumer) {
      consumer.apply(Stamp).forRoutes("a");
      consumer.apply(Stamp).exclude("b").forRoutes(Home);
    }
  }
  const providers = [{ provide: APP_GUARD, useClass: Everywhere }];
  const root = moduleOf({ imports: [moved(fields)], controllers: [Home], providers }, App);
  const { get } = await serve(t, ADAPTERS[0], root);
  assert.deepEqual(events.splice(0).sort(), ["start everywhere", "start guard", "start stamp"]);
  assert.equal((await get("/a", { key: "secret" }))[0], 200);
  assert.equal((await get("/b", { key: "guess" }))[0], 403);
  assert.deepEqual(events, ["stamped", "stamped", "global", "global"]);
});

test("a module's global guards stand in one list, which gives their order", async (t) => {
  const guardOf = (name) =>
    class {
      canActivate = () => !!events.push(name);
    };
  const [Jwt, Roles] = [guardOf("jwt"), guardOf("roles")];
  const fields = { roles: singleton(Roles) };
  const jwt = { provide: APP_GUARD, useClass: Jwt };
  const expose = (c) => [{ provide: APP_GUARD, from: c.roles }];
  await assert.rejects(
    contextOf({ imports: [moved(fields, { providers: [jwt], expose })] }),
    /roles: "APP_GUARD" is in the module's `providers` too. They run in the order of their list/,
  );
  @Controller()
  class Home {
    @Get() get() {}
  }
  const providers = [jwt, { provide: APP_GUARD, useExisting: Roles }];
  const { get } = await serve(t, ADAPTERS[0], moved(fields, { providers, controllers: [Home] }));
  events.length = 0;
  await get("/");
  assert.deepEqual(events, ["jwt", "roles"]);
});

test("the settings of a test replace the root's, so it need not call the vault", async () => {
  const Shop = configOf({
    shopKey: globalInput(String),
    users: singleton(Users, (c) => [c.shopKey]),
  });
  const root = forRoot(configOf({}), { settings: { load: () => assert.fail("the vault") } });
  const settings = { load: () => ({ shopKey: "test" }) };
  const app = await contextOf({
    imports: [root, named("Shop", withConfig(Shop)), forTesting(Shop, { settings })],
  });
  assert.deepEqual(app.get(Users).given, ["test"]);
});

test("inputs come from the environment at the start, and all that are missing in one report", async (t) => {
  const imports = [
    moved({ shopKey: globalInput(String), users: singleton(Users, (c) => [c.shopKey]) }),
    forFeature(
      configOf({ bonus: globalInput(Number), orders: singleton(Orders, (c) => [c.bonus]) }),
    ),
  ];
  await assert.rejects(contextOf({ imports }), /Set SHOP_KEY[^]*Set BONUS/);
  Object.assign(process.env, { SHOP_KEY: "k", BONUS: "5" });
  t.after(() => ["SHOP_KEY", "BONUS"].forEach((name) => delete process.env[name]));
  const app = await contextOf({ imports });
  assert.deepEqual([app.get(Users).given, app.get(Orders).given], [["k"], [5]]);
  const settings = { prefix: "APP", env: { APP_BONUS: "7" } };
  const other = await contextOf({ imports: [forRoot(configOf({}), { settings }), imports[1]] });
  assert.deepEqual(other.get(Orders).given, [7]);
});

test("the start warns of properties, hooks and variables that a field does not get", async (t) => {
  const warnings = warningsDuring(t);
  class ByProperty {
    @Inject(Clock) clock;
  }
  const Infra = configOf({ db: singleton(hooked("db")) });
  const Shop = configOf({
    infra: child.shared(Infra),
    bonus: globalInput(Number, { default: 1 }),
    byProperty: singleton(ByProperty),
    users: singleton(Users, (c) => [c.infra.db, c.bonus]),
  });
  process.env.BONUS = "5";
  t.after(() => delete process.env.BONUS);
  await contextOf({ imports: [forFeature(Shop)] });
  assert.equal(warnings.length, 3);
  assert.match(warnings[0], /^made.bonus: BONUS is set, but nothing read it. .*settings/);
  assert.match(
    warnings[1],
    /^made.byProperty: ByProperty injects the property clock.*provided\(Clock\)/,
  );
  assert.match(warnings[2], /^made.infra.db: has onModuleInit, which Nest will never call.*expose/);
});

test("the start warns of a listener that is not exposed, a scope that is not kept, and transients that Nest does not make", async (t) => {
  const warnings = warningsDuring(t);
  class Listener {
    // As @OnEvent does.
    @SetMetadata("EVENT_LISTENER_METADATA", []) hear() {}
  }
  @Injectable({ scope: Scope.REQUEST })
  class Session {}
  const fields = {
    session: singleton(Session),
    step: prototype(hooked("step")),
    holder: prototype(Holder, () => [provided(Log)]),
    users: singleton(Users, (c) => [c.step, lazy(c.holder)]),
  };
  const unlisted = forFeature(configOf({ listener: singleton(Listener) }), { providers: () => [] });
  await contextOf({ imports: [moved(fields, { providers: [Log] }), unlisted] });
  const expected = [
    /^made.holder: is built on demand, when Nest cannot make a new Log/,
    /^made.session: Session is marked Scope.REQUEST, but its spec decides. Make it scoped/,
    /^made.step: has onModuleInit, which Nest calls only where it makes the object.*provided/,
    /^made2.listener: has @OnEvent, which Nest will never call/,
  ];
  assert.equal(warnings.length, expected.length, warnings.join("\n"));
  warnings.sort().forEach((text, at) => assert.match(text, expected[at]));
});

test("the start warns of a field that hides an import, though it was given another token", async (t) => {
  const warnings = warningsDuring(t);
  const expose = (c) => [{ provide: "spare", from: c.clock }];
  await contextOf({
    imports: [moved({ clock: singleton(Clock) }, { imports: [offering(Clock)], expose })],
  });
  assert.match(warnings.join(), /^made.clock: .* in Moved it hides the Clock of Offering/);
});

test("an application closes after its container was disposed, and closes twice", async () => {
  const root = forRoot(configOf({}), { containerToken: "container" });
  const users = singleton(Users, () => [provided(Clock)], { dispose: () => sleep(20) });
  for (const isAwaited of [true, false]) {
    const app = await contextOf({ imports: [root, moved({ users }, { providers: [Clock] })] });
    const disposal = app.get("container").dispose();
    if (isAwaited) await disposal;
    await app.close();
    await app.close();
  }
  assert.deepEqual(logged, []);
});

test("forTesting gives a module's local input by its own name", async () => {
  const Shop = configOf({
    currency: localInput(String, { env: "SHOP_CURRENCY" }),
    shopKey: globalInput(String),
    users: singleton(Users, (c) => [c.currency, c.shopKey]),
  });
  const inputs = { currency: "USD", shopKey: "key" };
  const app = await contextOf({
    imports: [named("Shop", withConfig(Shop)), forTesting(Shop, { inputs })],
  });
  assert.deepEqual(app.get(Users).given, ["USD", "key"]);
});

test("a test may leave out an input that it does not use", async () => {
  const Shop = configOf({
    shopKey: globalInput(String),
    users: singleton(Users, (c) => [c.shopKey]),
  });
  const perturb = (config) => (config.users = "fake");
  const app = await contextOf({
    imports: [named("Shop", withConfig(Shop)), forTesting(Shop, { perturb })],
  });
  assert.equal(app.get(Users), "fake");
});

test("an overridden provider needs none of its inputs, and the others still need theirs", async () => {
  const Shop = configOf({
    shopKey: globalInput(String),
    users: singleton(Users, (c) => [c.shopKey]),
    clock: singleton(Clock),
  });
  const without = (type) =>
    Test.createTestingModule({ imports: [named("Shop", withConfig(Shop))] })
      .overrideProvider(type)
      .useValue("fake")
      .compile();
  assert.equal((await without(Users)).get(Users), "fake");
  await assert.rejects(without(Clock), /shopKey: missing input/);
});

test("LazyModuleLoader loads a module with a config", NEEDS.lazyModules, async () => {
  const users = moved({ users: singleton(Users) }, { exports: [Users] });
  const app = await contextOf({ imports: [users] });
  const late = moved({ orders: singleton(Orders, () => [provided(Users)]) }, { imports: [users] });
  const loaded = await app.get(LazyModuleLoader).load(() => late);
  assert.equal(loaded.get(Orders).given[0], app.get(Users));
  await app.close();
});
