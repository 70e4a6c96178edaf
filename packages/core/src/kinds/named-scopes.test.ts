import { Box, caught, configOf, containerOf } from "../../fixtures/support.js";
import {
  current,
  getConfig,
  getContainer,
  lazy,
  prototype,
  scoped,
  scopeInput,
  singleton,
  wrap,
} from "../index.js";

let log;
beforeEach(() => (log = []));
const inTenant = { scope: "tenant" };
const asTenant = { name: "tenant" };
const disposed = (name) => ({ dispose: ({ args }) => log.push(`${name} ${args.at(-1)}`) });
const fields = () => ({
  tenant: scopeInput(String, inTenant),
  user: scopeInput(String),
  pool: scoped(Box, (c) => [c.tenant], { ...inTenant, ...disposed("pool") }),
  tx: scoped(Box, (c) => [c.pool, c.tenant, c.user], disposed("tx")),
  getPool: singleton(
    (get) => get,
    (c) => [current(c.pool)],
  ),
});

test("scopes inside a named one share its objects, hot or cold", async () => {
  const app = containerOf(fields());
  const tenants = ["a", "b"].map((tenant) => app.createScope({ tenant }, asTenant));
  for (let turn = 0; turn < 500; turn++) {
    const tenant = tenants[turn % 2];
    await tenant.withScope({ user: "u" }, ({ config }) => {
      expect(config.tx.args).toEqual([tenant.config.pool, "ab"[turn % 2], "u"]);
      expect(config.getPool()).toBe(config.tx.args[0]);
    });
  }
  expect(log).not.toContain("pool a");
});

test("they close before it, and are refused afterwards", async () => {
  const app = containerOf(fields());
  const tenant = app.createScope({ tenant: "a" }, asTenant);
  const idle = tenant.createScope({ user: "idle" });
  idle.createScope({ user: "sibling" }).get("tx");
  await tenant.dispose();
  expect(log).toEqual(["tx sibling", "pool a"]);
  expect(caught(() => idle.config.tx).code).toBe("DISPOSED");
  app.createScope({ tenant: "b" }, asTenant).createScope({ user: "open" }).get("tx");
  await app.dispose();
  expect(log.slice(2)).toEqual(["tx open", "pool b"]);
});

test("wrap keeps a named lifetime", () => {
  const config = getConfig(configOf(fields()));
  config.pool = wrap((pool) => ({ pool }));
  const app = getContainer(config);
  const [a, b] = ["a", "b"].map((tenant) => app.createScope({ tenant }, asTenant));
  const poolIn = (tenant) => tenant.createScope({ user: "u" }).config.pool;
  expect([poolIn(a) === poolIn(a), poolIn(a) === poolIn(b)]).toEqual([true, false]);
});

test.each([
  [(app) => app.createScope({ user: "u" }).config.tx, /pool: belongs to the scope "tenant"/],
  [(_, tenant) => tenant.config.tx, /tx: is scoped/],
  [(app) => app.createScope({}, { name: "tenat" }), /Did you mean "tenant"/],
  [
    (app) => app.createScope({ user: "u", tenant: "a" }),
    /tenant: is an input of the scope "tenant"/,
  ],
  [(app) => app.createScope({}, asTenant), /tenant: missing input/],
  [(_, tenant) => tenant.createScope({ tenant: "b" }, asTenant), /same name/],
])("%s is refused", (act, message) => {
  const app = containerOf(fields());
  expect(() => act(app, app.createScope({ tenant: "a" }, asTenant))).toThrow(message);
});

test.each([
  [singleton(Box, (c) => [lazy(c.pool)]), /a singleton reaches.*bad -> pool/],
  [scoped(Box, (c) => [c.via], inTenant), /scope "tenant" reaches.*bad -> via -> user/],
])("a wrong lifetime is refused by getContainer, declared or perturbed (%#)", (bad, message) => {
  const all = (spec) => configOf({ ...fields(), via: prototype(Box, (c) => [c.user]), bad: spec });
  expect(() => getContainer(getConfig(all(bad)))).toThrow(message);
  const config = getConfig(all(scoped(Box, (c) => [c.tx])));
  config.bad = bad;
  expect(() => getContainer(config)).toThrow(message);
});

test("one name may need another, but not both ways", () => {
  const job = { ...fields(), job: scoped(Box, (c) => [c.pool], { scope: "job" }) };
  const app = containerOf(job);
  const tenant = app.createScope({ tenant: "a" }, asTenant);
  expect(tenant.createScope({}, { name: "job" }).config.job.args[0]).toBe(tenant.config.pool);
  expect(() => app.createScope({}, { name: "job" }).createScope({ tenant: "a" }, asTenant)).toThrow(
    /needs it/,
  );
  expect(() => containerOf({ ...job, back: scoped(Box, (c) => [c.job], inTenant) })).toThrow(
    /need each other \(back -> job\)/,
  );
});

test("a name stays valid when all its fields are perturbed away", () => {
  const config = getConfig(
    configOf({ pool: scoped(Box, undefined, inTenant), db: singleton(Box) }),
  );
  config.pool = "fake";
  config.db = singleton.async(async () => "checked anew");
  expect(getContainer(config).createScope({}, asTenant).config.pool).toBe("fake");
});
