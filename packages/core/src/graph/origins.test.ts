import { Box, caught, configOf, rejection } from "../../fixtures/support.js";
import { secretRoutes, SECRET } from "../../fixtures/secret-routes.js";
import {
  child,
  forward,
  getConfig,
  getContainer,
  globalInput,
  lazy,
  localInput,
  perturb,
  prototype,
  scoped,
  select,
  singleton,
  value,
  wrap,
} from "../index.js";
import { rootStateOf } from "../config/draft.js";
import { forwardChain, isTransient, originsOf, secretsIn, unwrapped } from "./origins.js";

function graphOf(fields, changes = {}) {
  const config = getConfig(configOf(fields));
  perturb(config, changes);
  const { graph } = rootStateOf(config);
  const id = (address) => graph.base.findIndex(({ field }) => field.address === address);
  return { graph, id, names: (ids) => [...new Set(graph.addresses([...ids]))] };
}

const itself = (given) => given;
const fields = {
  key: value("a"),
  db: singleton(Box, (c) => [c.key]),
  fresh: prototype(Box),
  alias: forward((c) => c.db),
  second: forward((c) => c.alias),
  chosen: forward((c) => select(c.key, { a: c.db, b: c.fresh })),
  list: forward((c) => [c.db]),
  getter: forward((c) => lazy(c.fresh)),
  holder: singleton(Box, (c) => [c.fresh]),
  request: scoped(Box, (c) => [c.fresh]),
  member: forward((c) => c.db.args),
  freshMember: forward((c) => c.fresh.args),
};

test("a value's origins are what forwards and branches hand on, and not the key that chooses", () => {
  const { graph, id, names } = graphOf(fields);
  expect(names(originsOf(graph, [id("chosen")], "value"))).toEqual(["chosen", "db", "fresh"]);
});

test.each([
  ["second", ["second", "alias", "db"]],
  ["chosen", ["chosen"]],
  ["list", ["list"]],
  ["db", ["db"]],
])("the forward chain of %s holds only what is certain", (field, expected) => {
  const { graph, id } = graphOf(fields);
  const addresses = forwardChain(graph, id(field)).map((node) => node.field.address);
  expect([...new Set(addresses)]).toEqual(expected);
});

test("a field's own node is found beneath any number of wrappers", () => {
  const wrapped = getConfig(configOf(fields));
  wrapped.alias = wrap(itself);
  wrapped.alias = wrap(itself);
  const { graph } = rootStateOf(wrapped);
  const id = Object.keys(fields).indexOf("alias");
  expect(unwrapped(graph, id)).toBe(graph.base[id]);
});

test("a field is transient if it may give a prototype's object, and not if it keeps or defers one", () => {
  const { graph, id } = graphOf(fields, { db: wrap(itself) });
  const transient = Object.keys(fields).filter((field) => isTransient(graph, id(field)));
  expect(transient).toEqual(["fresh", "chosen", "freshMember"]);
});

test("what goes into a secret input is a secret, before and after a perturbation, and nothing else is", () => {
  const Db = configOf({ password: localInput(String, { secret: true }), host: localInput(String) });
  const { graph, names } = graphOf(
    {
      old: value("a"),
      host: value("b"),
      current: value("c"),
      alias: forward((c) => c.old),
      db: child(Db, (c) => ({ password: c.alias, host: c.host })),
      user: singleton(Box, (c) => [c.db.password]),
    },
    { alias: forward((c) => c.current) },
  );
  expect(names(secretsIn(graph)).toSorted()).toEqual(["alias", "current", "db.password", "old"]);
});

const quoting = (given) => {
  throw new Error(`cannot use ${JSON.stringify(given)}`);
};

describe.each(Object.keys(secretRoutes))("an input that reaches a secret input by %s", (route) => {
  const open = (more) => getContainer(secretRoutes[route](more));

  test("is not quoted when a factory that was given it throws", () => {
    const error = caught(() => open({ user: singleton(quoting, (c) => [c.source]) }).get("user"));
    expect(error.cause.message).toContain(SECRET);
    expect(error.message).not.toContain(SECRET);
  });

  test("is not quoted when a disposer throws", async () => {
    const app = open({ user: singleton(Box, (c) => [c.source], { dispose: quoting }) });
    app.get("user");
    const error = await rejection(app.dispose());
    expect(error.cause.message).toContain(SECRET);
    expect(error.message).toContain("may hold a secret");
    expect(error.message).not.toContain(SECRET);
  });
});

test("a failure is quoted where no secret was given, though the config has one", () => {
  const App = configOf({
    key: globalInput(String, { secret: true, default: SECRET }),
    host: value("db.internal"),
    user: singleton(quoting, (c) => [c.host]),
  });
  expect(() => getContainer(getConfig(App)).get("user")).toThrow(/cannot use "db.internal"/);
});
