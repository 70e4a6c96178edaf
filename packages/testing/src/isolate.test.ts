import { Box, configOf } from "../../core/fixtures/support.js";
import {
  forward,
  lazy,
  prototype,
  scoped,
  select,
  singleton,
  singletonList,
} from "../../core/src/index.js";
import { testUnit } from "./index.js";

let connected;
beforeEach(() => (connected = 0));

class Db {
  constructor() {
    connected++;
  }
  query() {}
}

const fields = {
  db: singleton(Db, () => [{ url: "prod", onError: () => {} }]),
  alias: forward((c) => c.db),
  list: singletonList((c) => [c.db, () => {}]),
};
const first = ([db]) => db;

test.each([
  ["a field whose arguments hold a callback", (c) => [c.db], first],
  ["an inner spec", () => [singleton(Db, () => [{ url: "prod" }])], first],
  ["an inner spec with a callback", () => [singleton(Db, () => [{ onError: () => {} }])], first],
  ["an inner prototype with an object", () => [prototype(Db, () => [new Map()])], first],
  ["an async inner spec", () => [scoped.async(Db, () => [() => {}])], first],
  ["a ref beside a callback", (c) => [{ db: c.alias, log: () => {} }], ([{ db }]) => db],
  ["a ref that a callback holds", ({ db }) => [() => db, db], ([get]) => get()],
  ["a lazy ref beside a callback", (c) => [lazy(c.db), () => {}], ([get]) => get()],
  ["a branch", (c) => [select("a", { a: singleton(Db, () => [() => {}]), b: c.db })], first],
  ["a list with a callback", (c) => [c.list], ([[db]]) => db],
])("%s is mocked, as an instance of its class, and no constructor runs", async (_, args, find) => {
  const App = configOf({ ...fields, repo: scoped(Box, args) });
  const { unit } = await testUnit(App, (c) => c.repo, { fn: jest.fn });
  const db = find(unit.args);
  expect(db).toBeInstanceOf(Db);
  expect([jest.isMockFunction(db.query), connected]).toEqual([true, 0]);
});
