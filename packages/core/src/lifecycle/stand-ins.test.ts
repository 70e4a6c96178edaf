import { inBothModes, loggedResources } from "../../fixtures/disposal.js";
import { Box, rejection } from "../../fixtures/support.js";
import {
  current,
  fork,
  forward,
  lazy,
  scoped,
  scopeInput,
  singleton,
  value,
  withScope,
  wrap,
} from "../index.js";

const { log, Resource } = loggedResources();
const TENANT = { scope: "tenant" };

inBothModes((open) => {
  function setUp(perturb = () => {}) {
    const app = open({
      version: value(1),
      org: scopeInput(String, { scope: "org" }),
      tenant: scopeInput(String, TENANT),
      pool: scoped(Resource, (c) => [c.tenant, c.org], TENANT),
      db: scoped.async(
        async (pool) => new Box(pool),
        (c) => [c.pool],
        TENANT,
      ),
      banner: scoped(Box, (c) => [c.version], TENANT),
      alias: forward((c) => c.pool),
      repo: scoped(Box, (c) => [c.pool, c.version]),
      handedOn: scoped.from(
        (c) => [lazy(c.pool)],
        (get) => get(),
      ),
      service: singleton(Box, (c) => [withScope(c), current(c.tenant)]),
    });
    const next = fork(app, { perturb: (config) => ((config.version = 2), perturb(config)) });
    const org = app.createScope({ org: "acme" }, { name: "org" });
    const [north, south] = ["north", "south"].map((tenant) =>
      org.createScope({ tenant }, { name: "tenant" }),
    );
    const inherited = (from, work) => from.config.service.args[0]({}, work, { inherit: true });
    /** A request of the original calls the fork's service, which opens a scope. */
    const call = (tenant, work) => tenant.withScope({}, () => inherited(next, work));
    return { app, next, north, south, call, inherited };
  }

  describe("a scope that inherits from a request of another fork", () => {
    test("is its own container's, inside the request's named scopes", async () => {
      const { next, north, call } = setUp();
      const [tenant, org, repo, db] = await call(north, async (scope) => [
        next.config.service.args[1](),
        scope.config.org,
        scope.config.repo,
        await scope.resolve("db"),
      ]);
      expect([tenant, org, repo.args[1]]).toEqual(["north", "acme", 2]);
      expect(repo.args[0]).toBe(north.config.pool);
      expect(db).toBe(north.config.db);
    });

    test("keeps no tenant's object for the next tenant", async () => {
      const { north, south, call } = setUp();
      const names = ({ config }) =>
        [config.pool, config.pool, config.alias].map(({ name }) => name).join();
      expect([await call(north, names), await call(south, names)]).toEqual([
        "north,north,north",
        "south,south,south",
      ]);
    });

    test("wraps a tenant's object once", async () => {
      const { north, south, call } = setUp(
        (config) => (config.alias = wrap((pool) => new Box(pool))),
      );
      const read = ({ config }) => config.alias;
      expect(await call(north, read)).toBe(await call(north, read));
      expect((await call(south, read)).args[0].name).toBe("south");
    });

    test("gets its own fork's wrapper, where two forks wrap a tenant's object", async () => {
      const { app, north, inherited } = setUp();
      const wrapperIn = (name) => {
        const next = fork(app, { perturb: (config) => (config.alias = wrap(() => name)) });
        return north.withScope({}, () => inherited(next, ({ config }) => config.alias));
      };
      expect([await wrapperIn("blue"), await wrapperIn("green")]).toEqual(["blue", "green"]);
    });

    test("leaves a tenant's object to the tenant's scope", async () => {
      const { next, north, call } = setUp();
      await call(north, ({ config }) => config.handedOn);
      await next.dispose();
      expect(log).toEqual([]);
      await north.dispose();
      expect(log).toEqual(["north"]);
    });

    test("hands the named scopes back to the first container", async () => {
      const { app, north, call, inherited } = setUp();
      const read = ({ config }) => [config.tenant, config.banner.args];
      expect(await call(north, () => inherited(app, read))).toEqual(["north", [1]]);
    });

    test("once handed back, ends with the tenant's scope", async () => {
      const { app, north, call, inherited } = setUp();
      const read = async ({ config }) => (await north.dispose(), config.version);
      expect((await rejection(call(north, () => inherited(app, read)))).code).toBe("DISPOSED");
    });

    test("is refused a named scope's field that differs between the two", async () => {
      const { north, call } = setUp();
      void north.config.banner;
      const error = await rejection(call(north, ({ config }) => config.banner));
      expect([error.code, error.message]).toEqual([
        "LIFETIME",
        expect.stringMatching(/banner: .*"tenant" of another fork/),
      ]);
    });

    test("builds nothing in a named scope that has been disposed", async () => {
      const { north, call } = setUp();
      const error = await rejection(
        call(north, async ({ config }) => (await north.dispose(), config.pool)),
      );
      expect(error.code).toBe("DISPOSED");
    });
  });
});
