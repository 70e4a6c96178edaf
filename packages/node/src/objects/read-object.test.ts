import * as v from "valibot";
import { z } from "zod";
import { collectWarnings } from "../../../core/fixtures/warnings.js";
import { globalInput } from "../../../core/src/index.js";
import { textsOf, configFrom, fileOf, problemsFrom } from "../../fixtures/settings.js";

const warnings = collectWarnings();
const nested = (env) => ({ nested: true, env });
const db = (spec, text, env = {}) => configFrom({ db: spec }, { "a.yaml": text }, nested(env)).db;
const problems = (spec, text, env = {}) =>
  problemsFrom({ db: spec }, { "a.yaml": text }, nested(env));

describe.each([
  [
    "Zod",
    z.object({
      user: z.string(),
      port: z.number().max(65535),
      max_size: z.number().optional(),
      pool: z.object({ isLazy: z.boolean() }).optional(),
      zones: z.array(z.number()).optional(),
    }),
  ],
  [
    "Valibot",
    v.object({
      user: v.string(),
      port: v.pipe(v.number(), v.maxValue(65535)),
      max_size: v.optional(v.number()),
      pool: v.optional(v.object({ isLazy: v.boolean() })),
      zones: v.optional(v.array(v.number())),
    }),
  ],
])("a schema of %s", (_, schema) => {
  const spec = globalInput(schema);

  test("gets each member of a file in the type that it wants", () => {
    const text = "db: { user: 1.10, port: '80', pool: { isLazy: NO }, zones: ['1', 2] }";
    expect(db(spec, text)).toEqual({
      user: "1.10",
      port: 80,
      pool: { isLazy: false },
      zones: [1, 2],
    });
  });

  test("gets nested variables over the file, under the names that it has", () => {
    const env = { DB__USER: "007", DB__MAX_SIZE: "5", DB__POOL__IS_LAZY: "on", DB__ZONES: "1, 2" };
    expect(db(spec, "db: { user: a, port: 80 }", env)).toEqual({
      user: "007",
      port: 80,
      max_size: 5,
      pool: { isLazy: true },
      zones: [1, 2],
    });
  });

  test("has each issue told with its own line or variable", () => {
    expect(problems(spec, "db:\n  user: a\n  max_size: big", { DB__PORT: "70000" }).sort()).toEqual(
      [
        expect.stringMatching(/^db: wrong input in DB__PORT: .* at port: .*65535/),
        expect.stringMatching(/^db: wrong input in a.yaml:3: .* at max_size: /),
      ],
    );
  });

  test("does not pass over a misspelt member", () => {
    expect(problems(spec, "db:\n  user: a\n  port: 1\n  maxSize: 1", { DB__ZONE: "1" })).toEqual([
      'db: wrong input in a.yaml:4: the key "maxSize" is not in its schema. Did you mean "max_size"?',
      'db: wrong input in DB__ZONE: the key "zone" is not in its schema. Did you mean "zones"?',
    ]);
  });

  test("tells only the line of a secret's issue", () => {
    expect(
      problems(globalInput(schema, { secret: true }), "db:\n  user: a\n  port: hunter2"),
    ).toEqual(["db: wrong input in a.yaml:3: its schema refuses it."]);
  });
});

test("a key is unknown if the schema drops it unread, and not if it keeps, renames or lists keys", () => {
  const text = "db: { a: 1, other: 2 }";
  const A = z.object({ a: z.number() });
  expect(problems(globalInput(A), text)).toEqual([expect.stringContaining('"other" is not in')]);
  for (const schema of [A.loose(), z.record(z.string(), z.number()), z.any()]) {
    expect(db(globalInput(schema), text)).toEqual({ a: 1, other: 2 });
  }
  const renaming = A.extend({ other: z.number() }).transform(({ a, other }) => ({
    sum: a + other,
  }));
  expect(db(globalInput(renaming), text)).toEqual({ sum: 3 });
});

test("a member that coerces or falls back gets what was meant", () => {
  const schema = z.object({
    on: z.coerce.boolean(),
    name: z.coerce.string(),
    port: z.number().catch(1),
  });
  const env = { DB__ON: "false", DB__PORT: "80" };
  expect(db(globalInput(schema), "db: { name: 1.10 }", env)).toEqual({
    on: false,
    name: "1.10",
    port: 80,
  });
});

test("text inside a union of objects is converted", () => {
  const schema = z.union([z.literal(false), z.object({ port: z.number() })]);
  expect(db(globalInput(schema), "", { DB__PORT: "80" })).toEqual({ port: 80 });
});

test("a rule over two members is in the report, in its own words", () => {
  const schema = z
    .object({ user: z.string().optional(), password: z.string().optional() })
    .refine(({ user, password }) => !user || password, "a user needs a password");
  expect(problems(globalInput(schema), "", { DB__USER: "a" })).toEqual([
    "db: wrong input in DB__USER: its schema refuses it: a user needs a password.",
  ]);
});

describe("the default", () => {
  test("lies beneath, and a schema does not transform it twice", () => {
    const schema = z.object({
      host: z.string(),
      port: z.number(),
      ms: z
        .number()
        .transform((seconds) => seconds * 1000)
        .prefault(2),
    });
    const spec = globalInput(schema.prefault({ host: "a", port: 1 }));
    expect(db(spec, "", { DB__PORT: "2" })).toEqual({ host: "a", port: 2, ms: 2000 });
  });

  test("is left out if it is another member of a union", () => {
    const schema = z.discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("disk"), path: z.string() }),
      z.strictObject({ kind: z.literal("s3"), bucket: z.string() }),
    ]);
    const spec = [globalInput(schema), { kind: "disk", path: "." }];
    expect(db(spec, "db: { kind: s3, bucket: 1 }")).toEqual({ kind: "s3", bucket: "1" });
  });

  test("names the member that a slip meant, though an earlier file sets it", () => {
    const files = { "a.yaml": "db: { port: 2 }", "b.yaml": "db: { prot: 3 }" };
    configFrom({ db: [globalInput(Object), { port: 1 }] }, files);
    const refused = problemsFrom({ db: globalInput(z.object({ port: z.number() })) }, files);
    const hint = expect.stringMatching(/b.yaml:1.*"prot".* Did you mean "port"/);
    expect([...textsOf(warnings), ...refused]).toEqual([hint, hint]);
  });

  test("warns of a member that is one slip from its own", () => {
    expect(db([globalInput(Object), { port: 1 }], "db: { prot: 2, other: 3 }").port).toBe(1);
    expect(textsOf(warnings)).toEqual([
      expect.stringMatching(/a.yaml:1 .*"prot".* Did you mean "port"/),
    ]);
  });
});

test("a secret's error names a member that is missing", () => {
  const spec = globalInput(z.object({ user: z.string(), pass: z.string() }), { secret: true });
  expect(problems(spec, "db: { pass: a }")).toEqual([
    'db: wrong input in a.yaml:1: its schema refuses it: it lacks "user".',
  ]);
});

describe("nested variables without a schema", () => {
  const spec = [globalInput(Object), { poolSize: 1, name: "a" }];

  test("take the type of what they replace, or else are text", () => {
    const env = {
      DB__POOL_SIZE: "2",
      DB__NAME: "3",
      DB__TLS: "off",
      DB__NEW_ONE: "4",
      DB__GONE: "",
    };
    expect(db(spec, "db: { tls: true }", env)).toEqual({
      poolSize: 2,
      name: "3",
      tls: false,
      newOne: "4",
    });
    expect(problems(spec, "", { DB__POOL_SIZE: "x" })).toEqual([
      "db: wrong input in DB__POOL_SIZE: at poolSize: expected a number.",
    ]);
  });

  test("that are empty do not hide a secret's member", () => {
    const secret = globalInput(Object, { secret: true });
    expect(db(secret, "db: { pass: a }", { DB__PASS: "" })).toEqual({ pass: "a" });
  });

  test("are read only with the option, and take the prefix", () => {
    const env = { APP_DB__NAME: "b" };
    const nameWith = (options) =>
      configFrom({ db: spec }, {}, { env, prefix: "APP", ...options }).db.name;
    expect([nameWith({}), nameWith({ nested: true })]).toEqual(["a", "b"]);
  });

  test("lie over the input's own variable, but not from an env file over the environment's", () => {
    const options = { ...nested({ DB: '{"a":1,"b":1}', DB__A: "2" }), envFile: fileOf("DB__B=2") };
    expect(configFrom({ db: globalInput(Object) }, {}, options).db).toEqual({ a: 2, b: 1 });
  });

  test("change no other object", () => {
    const env = { DB__constructor__prototype__polluted: "1" };
    expect(db(spec, "", env).constructor).toEqual({ prototype: { polluted: "1" } });
    expect(problems(spec, "", { DB____proto____polluted: "1" })[0]).toContain("no member after it");
    expect({}.polluted).toBeUndefined();
  });

  test("cannot set one item of a list", () => {
    expect(problems(spec, "db: { a: [1] }", { DB__A__0: "2" })[0]).toContain("only be set whole");
  });
});
