// The code of docs/recipes/tracing.md, with OpenTelemetry's in-memory exporter.
import { scratchFolder } from "../../acceptance/src/processes.js";
import { CLEAN, compile, COMPILERS } from "../../acceptance/src/type-checking.js";
import {
  escapesFromTypes,
  filesOf,
  fixture,
  fixtures,
  page,
  PROJECT,
  RECIPES,
  runScenarios,
} from "../fixtures/pages.js";

const recipe = filesOf(page("recipes/tracing.md"));

let compiled;
let seen;
beforeAll(async () => {
  const programs = fixtures("scenarios.mjs", "use-tracing.mjs");
  const files = { ...PROJECT, ...recipe, ...programs, "config.ts": fixture("traced-config.ts") };
  const cwd = scratchFolder(files, RECIPES);
  compiled = await compile([COMPILERS["5.9"]], cwd);
  seen = await runScenarios("use-tracing.mjs", { cwd });
});

const PLACE = "shop.orders.place";
const fine = (name, parent = undefined) => ({ name, parent, status: 0 });
const failed = (name, parent = undefined) => ({ name, parent, status: 2, error: "sold out" });

test("the page compiles with no cast, and its program ends cleanly", () => {
  expect(compiled).toMatchObject(CLEAN);
  expect(Object.values(recipe).flatMap(escapesFromTypes)).toEqual([]);
  expect(seen.exit).toBe("clean");
});

test("each call has one span, inside its caller's, whatever the service's lifetime", () => {
  expect(seen.success).toEqual({
    left: 1,
    spans: [fine("shop.basket.add", PLACE), fine("shop.stock.take", PLACE), fine(PLACE)],
  });
});

test("an error that is thrown or rejected marks its span, and reaches the caller", () => {
  expect(seen.failure).toEqual({
    error: "sold out",
    spans: [fine("shop.basket.add", PLACE), failed("shop.stock.take", PLACE), failed(PLACE)],
  });
});

test("accessors, primitives and frozen objects work as before", () => {
  expect(seen.unchanged).toEqual([5, true, "SHOP", 7, []]);
});

test("a span has the service's name, and the type and message of its error", () => {
  expect(seen.attributes).toEqual(["bells", "RangeError", "too big"]);
});

test("a Drizzle query runs once, when it is awaited, and its span lasts until it ends", () => {
  expect(seen.query).toEqual({
    runsBeforeAwait: 0,
    spansWhileRunning: [],
    rows: [1],
    runs: 1,
    spans: [fine("echo.give")],
  });
  expect(seen.failedQuery).toEqual({ error: "sold out", statuses: [2] });
});

test("a method returns the very object, and a postgres.js fragment is not run", () => {
  expect(seen.results).toEqual({ areSame: [true, true, true, true], hasRun: false });
});

test("transactions can stand in for a traced client, and leave it as it was", () => {
  expect(seen.standIn).toEqual({ isOnStandIn: true, isUnchanged: true });
});

test("the shutdown disposes a service once, and sends the last spans", () => {
  expect(seen.shutdown).toEqual({ left: 4, closings: 1, spans: [fine("shop.stock.take")] });
});
