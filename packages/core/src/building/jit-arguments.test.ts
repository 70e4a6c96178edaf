import { SOURCE } from "../../fixtures/source.js";
import { Box, configOf } from "../../fixtures/support.js";
import * as specwire from "../index.js";
import { ArgumentAssembler } from "../selectors/assembler.js";

const { child, getConfig, getContainer, prototype, singleton, value } = specwire;
const checks = specwire.group("checks");
const outside = { n: 0 };

// From text, as the compiler of these tests would rewrite the imports.
const selectorOf = (text) =>
  new Function(
    "lib",
    "checks",
    "outside",
    `const { pick, lazy } = lib; const mine = { pick: () => outside.n }; return ${text}`,
  ).call({ outside }, specwire, checks, outside);

const callEach = (found) =>
  typeof found === "function"
    ? [found()]
    : found && typeof found === "object"
      ? Object.entries(found).map(([key, inner]) => [key, callEach(inner)])
      : found;

test.each([
  ['(c) => [{ ...pick(c.infra, "db", "log"), n: c.n }, 3]', true],
  ['(c) => [(0, lib.pick)(c, "n"), [lazy(c.infra.db), checks.all()]]', true],
  ["(c) => [{ db: c.infra.db, n: c.n, read: () => outside.n }]", true],
  ["(c) => [{ a: c.fresh, b: c.fresh, read: () => 1 }]", false],
  ["(c) => [{ n: c.n, read: (c) => c }]", false],
  ["(c) => [lazy(c.n), outside.n]", false],
  ["(c) => [lazy(c.n), mine.pick(0)]", false],
  ["(c) => [lazy(c.n), this.outside]", false],
  ["() => [checks.all(), this.outside]", false],
])("%s gives the same hot as cold; it skips the general replay: %p", (text, isSkipped) => {
  let made = 0;
  const config = getConfig(
    configOf({
      n: value(1),
      own: checks.add((c) => [c.n]),
      fresh: prototype(() => made++ % 2),
      infra: child(configOf({ db: singleton(Box), log: value("log") })),
      box: prototype(Box, selectorOf(text)),
    }),
  );
  const [hot, cold] = [getContainer(config), getContainer(config, { jit: false })];
  for (let turn = 0; turn < 300; turn++) hot.get("box");
  outside.n++;
  const replay = jest.spyOn(ArgumentAssembler.prototype, "run");
  const [first, second] = [hot.config.box, hot.config.box];
  if (SOURCE !== "hidden") expect(replay.mock.calls.length).toBe(isSkipped ? 0 : 2);
  replay.mockRestore();
  expect(callEach(first)).toEqual(callEach(cold.config.box));
  expect(first.args[0]).not.toBe(second.args[0]);
});
