// What a person reads first after each common mistake: where the error is, and what it says.
import { scratchFolder } from "./processes.js";
import { compile, SETUPS, tsconfig } from "./type-checking.js";

const HEAD =
  `import { child, Config, forward, getConfig, globalInput, group, localInput, prototype, singleton, value } from "specwire";
class Db { query() {} }
class Log { info() {} }
class Users { constructor(readonly db: Db, readonly log: Log) {} }
class Orders { constructor(readonly needs: { db: Db; log: Log }) {} }
class Shop { constructor(db: Db, log: Log, name: string, replica: Db) {} }
class Server { constructor(readonly port: number) {} }
declare class Client { constructor(port: number, host: string); constructor(url: string) }
class Module extends Config { @localInput(String) url!: string }
class NeedsKey extends Config { key = globalInput(String) }
const dbs = group<Db>("dbs");
export class App extends Config {
  @singleton(Db) db!: Db;
  @singleton(Log) log!: Log;
  @value() text = "a";
  plainDb = singleton(Db);
  plainLog = singleton(Log);`.split("\n");

/** Each is a member of App, with ‸ where its first error must point, and what that error must say. */
const MISTAKES = {
  "a missing argument": [
    "@singleton(Users, (c) => ‸[c.db]) x!: Users",
    /'readonly \[db: Arg<Db>, log: Arg<Log>\]'.\s+Source has 1 element\(s\) but target requires 2/,
  ],
  "an argument that is missing before others": [
    "@singleton(Shop, (c) => ‸[c.db, c.text, c.db]) x!: Shop",
    /Property 'argument' is missing [^]* argument: \[log: Arg<Log>\]/,
  ],
  "the same of a plain field, with options": [
    'x = singleton(Shop, () => ‸[this.plainLog, "a", this.plainDb], { dispose: false })',
    /Property 'argument' is missing [^]* argument: \[db: Arg<Db>\]/,
  ],
  "the same of an async spec": [
    "@singleton.async(Shop, (c) => ‸[c.db, c.log, c.db]) x!: Shop",
    /Property 'argument' is missing [^]* argument: \[name: Arg<string>\]/,
  ],
  "a surplus argument before others": [
    "@singleton(Users, (c) => ‸[c.text, c.db, c.log]) x!: Users",
    /Property 'parameterFor' is missing [^]* parameterFor: Ref<string>/,
  ],
  "a surplus argument": [
    "@singleton(Users, (c) => ‸[c.db, c.log, 1]) x!: Users",
    /Source has 3 element\(s\) but target allows only 2/,
  ],
  "swapped arguments": [
    "@singleton(Users, (c) => [‸c.log, c.db]) x!: Users",
    /^Type 'Ref<Log>' is not assignable to type 'Arg<Db>'/,
  ],
  "a mistyped argument": [
    "@singleton(Server, (c) => [‸c.text]) x!: Server",
    /^Type 'Ref<string>' is not assignable to type 'Arg<number>'/,
  ],
  "a mistyped literal, with options": [
    '@singleton(Server, () => [‸"80"], { dispose: (made) => made.port }) x!: Server',
    /^Type 'string' is not assignable to type 'Arg<number>'/,
  ],
  "a mistyped argument of an async spec": [
    "@singleton.async(Server, (c) => [‸c.text]) x!: Server",
    /^Type 'Ref<string>' is not assignable to type 'Arg<number>'/,
  ],
  "arguments that no overload takes": [
    "@singleton(Client, (c) => ‸[c.text, c.text]) x!: Client",
    /^Type 'readonly \[Ref<string>, Ref<string>\]' is not assignable to .*\[port: number, host: string\]/,
  ],
  "a missing key": [
    "@singleton(Orders, (c) => [‸{ db: c.db }]) x!: Orders",
    /Property 'log' is missing in type '{ db: Ref<Db>; }'/,
  ],
  "a mistyped key": [
    "@singleton(Orders, (c) => [{ db: c.db, ‸log: c.text }]) x!: Orders",
    /^Type 'Ref<string>' is not assignable to type 'Arg<Log>'/,
  ],
  "a misspelt field": [
    "@singleton(Users, (c) => [c.db, c.‸logg]) x!: Users",
    /^Property 'logg' does not exist on type 'Refs<App>'. Did you mean 'log'/,
  ],
  "a misspelt field in a forward": [
    "@forward((c) => c.‸logg) x!: Log",
    /^Property 'logg' does not exist on type 'Refs<App>'/,
  ],
  "no selector": [
    "@singleton(‸Users) x!: Users",
    /the target needs arguments: add a selector.*needs: \[db: Db, log: Log\]/,
  ],
  "a promise without async": [
    "@‸singleton(async () => new Db()) x!: Db",
    /the target gives a promise: use the spec's \.async form/,
  ],
  "init without async": [
    "@singleton(Users, (c) => [c.db, c.log], { ‸init: (users) => users.db.query() }) x!: Users",
    /^Type .* is not assignable to .*init is awaited: use the spec's \.async form/,
  ],
  "init without async, on a plain field": [
    "x = prototype(Users, () => [this.plainDb, this.plainLog], { ‸init: Boolean })",
    /^Type .* is not assignable to .*init is awaited: use the spec's \.async form/,
  ],
  "dispose on a prototype": [
    "@prototype(Db, undefined, { ‸dispose: (db) => db.query() }) x!: Db",
    /a prototype is never disposed: use scoped or singleton/,
  ],
  "commit on a singleton": [
    "@singleton(Users, (c) => [c.db, c.log], { ‸commit: () => {} }) x!: Users",
    /commit is an option of scoped specs/,
  ],
  "a misspelt option": [
    "@singleton(Users, (c) => [c.db, c.log], { ‸dispos: false }) x!: Users",
    /'dispos' does not exist .* Did you mean to write 'dispose'/,
  ],
  "a field of another type": [
    "@‸singleton(Db) x!: Log",
    /the spec does not produce the field's type"; produces: Db; field: Log/,
  ],
  "a mistyped value in from": [
    "@singleton.from((c) => [c.text], (text) => new Server(‸text)) x!: Server",
    /^Argument of type 'string' is not assignable to parameter of type 'number'/,
  ],
  "a misspelt local input": [
    '@child(Module, ‸() => ({ uri: "a" })) x!: Module',
    /'uri'[^]*the child has no such input/,
  ],
  "a group's member of another type": [
    "@dbs.add((c) => [‸c.log]) x!: Db[]",
    /^Type 'Ref<Log>' is not assignable to type 'Arg<Db>'/,
  ],
  "swapped arguments of a plain field": [
    "x = singleton(Users, () => [‸this.plainLog, this.plainDb])",
    /^Type 'Spec<Log\b.*' is not assignable to type 'Arg<Db>'/,
  ],
  "a missing argument of a plain field": [
    "x = singleton(Users, () => ‸[this.plainDb])",
    /Source has 1 element\(s\) but target requires 2/,
  ],
  "a required input that is left out": [
    "static x = getConfig(NeedsKey, ‸{})",
    /Property 'key' is missing in type '{}'/,
  ],
};

const PRIVATE = `import { Config, singleton } from "specwire";
export class Hidden extends Config { @singleton(Object) private one!: object }`;

const cases = Object.entries(MISTAKES).map(([name, [code, message]], index) => {
  // Each member gets a name of its own.
  const marked = code.replace(/\bx(?=!| =)/, `x${index}`);
  const at = { line: HEAD.length + index + 1, column: marked.indexOf("‸") + 1 };
  return { name, code: `${marked.replace("‸", "")};`, message, ...at };
});

describe.each(SETUPS)("TypeScript %s with %s decorators", (_, decorators, args) => {
  let output;
  let errors;
  beforeAll(async () => {
    const cwd = scratchFolder({
      "private.mts": PRIVATE,
      "main.mts": [...HEAD, ...cases.map(({ code }) => code), "}"].join("\n"),
      "tsconfig.json": tsconfig({ noEmit: true }),
    });
    output = (await compile(args, cwd)).stdout;
    errors = [...output.matchAll(/^main\.mts\((\d+),(\d+)\): error TS\d+: (.*(?:\n .*)*)/gm)].map(
      ([, line, column, message]) => ({ line: Number(line), column: Number(column), message }),
    );
  });

  test.each(cases)("the first error of $name is its cause", ({ line, column, message }) => {
    expect(errors.find((error) => error.line === line)).toEqual({
      line,
      column,
      message: expect.stringMatching(message),
    });
  });

  test("a list of the wrong length gives one error", () => {
    for (const { line } of cases.filter(({ name }) => /before others|^the same/.test(name)))
      expect(errors.filter((error) => error.line === line)).toHaveLength(1);
  });

  test("a private field is told why, where the compiler refuses it", () => {
    const said = /^private\.mts.*\n.*error: "(.*?),/m.exec(output)?.[1];
    expect(said).toBe(
      decorators === "legacy" ? "a decorated field cannot be private or protected" : undefined,
    );
  });

  test("no message speaks of the machinery, and right fields get none", () => {
    expect(output).not.toMatch(/InnerSpecs|produces: unknown|No overload matches/);
    expect(errors.filter(({ line }) => line <= HEAD.length)).toEqual([]);
  });
});
