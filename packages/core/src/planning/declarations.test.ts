import { Box, caught } from "../../fixtures/support.js";
import {
  child,
  Config,
  forward,
  getConfig,
  getContainer,
  globalInput,
  lazy,
  localInput,
  prototype,
  singleton,
  value,
} from "../index.js";

const built = (type, inputs = undefined) => getContainer(getConfig(type, inputs)).config;

class Engines extends Config {
  prefix = localInput(String);
  host = globalInput(String, { default: "localhost" });
  engine = singleton(Box, () => [this.prefix, this.host, this.later]);
  later = value("later");
}
class Cars extends Config {
  retries = value(3);
  engines = child(Engines, () => ({ prefix: this.name }));
  @value() name = "car";
  car = prototype(Box, () => [this.engines.engine, { retries: this.retries, log: () => {} }]);
  @forward((c) => c.car) vehicle;
  owner = singleton(Box, () => [lazy(this.owner)]);
}

test("plain fields mix with decorated ones, and `this` is `c`", () => {
  const config = getConfig(Cars);
  config.retries = 4;
  config.engines.later = "changed";
  const { vehicle, owner } = getContainer(config).config;
  expect(vehicle.args).toEqual([
    new Box("car", "localhost", "changed"),
    { retries: 4, log: expect.any(Function) },
  ]);
  expect(owner.args[0]()).toBe(owner);
});

test("a hot plain field gives what a cold one does", () => {
  class App extends Config {
    n = value(1);
    literal = prototype(Box, () => [{ n: this.n }, 2]);
    both = prototype(Box, () => [this.literal, `${3}`]);
  }
  const config = built(App);
  for (let turn = 0; turn < 300; turn++)
    expect(config.both).toEqual(new Box(new Box({ n: 1 }, 2), "3"));
});

test("a subclass overrides a field of either form with either form", () => {
  class Base extends Config {
    plain = value("base");
    plainToo = value("base");
    @value() decorated = "base";
    all = singleton(Box, () => [this.plain, this.plainToo, this.decorated]);
  }
  class Sub extends Base {
    plain = value("sub");
    @prototype(() => "sub") plainToo;
    decorated = value("sub");
  }
  expect(built(Sub).all.args).toEqual(["sub", "sub", "sub"]);
  expect(built(Base).all.args).toEqual(["base", "base", "base"]);
});

test("an inherited plain input is one input, and one that is declared again collides", () => {
  class Base extends Config {
    host = globalInput(String);
  }
  class Heir extends Base {}
  class Rival extends Base {
    host = globalInput(String);
  }
  const appOf = (Second) =>
    class extends Config {
      a = child(Base);
      b = child(Second);
    };
  expect(built(appOf(Heir), { host: "h" }).b.host).toBe("h");
  expect(() => built(appOf(Rival), { host: "h" })).toThrow(/collides/);
});

test("`this` outside a selector is refused", () => {
  class Early extends Config {
    a = value(1);
    b = forward(this.a);
  }
  expect(caught(() => getConfig(Early)).message).toMatch(/b: .*outside a selector/);
  class Late extends Config {
    a = value(1);
    b = singleton(Box, () => [() => this.a]);
  }
  expect(built(Late).b.args[0]).toThrow(/outside a selector/);
});

test("the `this` of another class is no config", () => {
  const tester = {
    a: "own",
    spec() {
      return singleton(Box, () => [this.a]);
    },
  };
  class App extends Config {
    a = value("field");
    b = tester.spec();
  }
  expect(built(App).b.args).toEqual(["own"]);
});

test("`default` is an option in both forms, and does not go with an initialiser", () => {
  class App extends Config {
    @globalInput(Number, { default: 1 }) a;
  }
  class Both extends Config {
    @globalInput(Number, { default: 1 }) a = 2;
  }
  expect([built(App).a, built(App, { a: 5 }).a]).toEqual([1, 5]);
  expect(() => built(Both)).toThrow(/both a spec and an initialiser/);
});

test("wiring and build errors say where the class is, and input errors do not", () => {
  class App extends Config {
    port = globalInput(Number);
    bad = singleton(() => JSON.parse("{"));
  }
  class Broken extends App {
    box = singleton(Box, () => [this.nope]);
  }
  expect(caught(() => built(App, { port: 1 }).bad).message).toMatch(
    /App is declared at .*declarations\.test\.ts:\d+:\d+$/,
  );
  expect(caught(() => built(Broken, { port: 1 })).message).toMatch(
    /Broken is declared at .*declarations\.test\.ts:\d+:\d+$/,
  );
  expect(caught(() => built(App)).message).not.toContain("declared at");
});
