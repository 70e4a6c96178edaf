// The code of docs/forks.md, on a real PostgreSQL.
import { startPostgres } from "../../acceptance/src/postgres.js";
import { scratchFolder } from "../../acceptance/src/processes.js";
import { CLEAN, compile, COMPILERS } from "../../acceptance/src/type-checking.js";
import {
  APPLICATION,
  escapesFromTypes,
  filesOf,
  fixtures,
  page,
  PROJECT,
  RECIPES,
  runScenarios,
} from "../fixtures/pages.js";

const recipes = filesOf(page("forks.md"));

let compiled;
let seen;
beforeAll(async () => {
  const programs = fixtures("scenarios.mjs", "observer.mjs", "use-forks.mjs");
  const shared = { "shared.ts": APPLICATION["shared.ts"] };
  const cwd = scratchFolder({ ...PROJECT, ...shared, ...recipes, ...programs }, RECIPES);
  compiled = await compile([COMPILERS["5.9"]], cwd);
  const env = { DATABASE_URL: (await startPostgres()).url, GREETING: undefined };
  seen = await runScenarios("use-forks.mjs", { cwd, env });
});

function expectAllGreeted(answers, atLeast) {
  expect(answers.length).toBeGreaterThan(atLeast);
  expect(answers).toEqual(answers.map((_, n) => `Hello, ${n}`));
}

test("the page compiles with no cast, and its program ends cleanly", () => {
  expect(compiled).toMatchObject(CLEAN);
  expect(Object.values(recipes).flatMap(escapesFromTypes)).toEqual([]);
  expect(seen.exit).toBe("clean");
});

describe("rotating the password", () => {
  test("four times under load fails no request, and closes each old pool but not the socket", () => {
    const { answers, stored, roles, oldPoolsClosed, socketClosings } = seen.rotation;
    expectAllGreeted(answers, 300);
    expect(stored).toEqual([...answers.keys()]);
    expect(roles).toEqual(["blue", "green"]);
    expect([oldPoolsClosed, socketClosings]).toEqual([[true, true, true, true], 0]);
  });

  test("to a wrong one is refused, and the old container goes on serving", () => {
    const { error, answers, isSame } = seen.wrongPassword;
    expect([error, isSame]).toEqual([expect.stringMatching(/password authentication/), true]);
    expectAllGreeted(answers, 60);
  });

  test("keeps the old pool for its last request, while new requests use the new one", () => {
    expect(seen.lastRequest).toEqual({
      meanwhile: ["Hello, new", false],
      answer: "Hello, old",
      isEnded: true,
      roles: [
        { name: "new", role: "green" },
        { name: "old", role: "blue" },
      ],
    });
  });
});

test.each([
  ["rebuilds nothing if nothing changed", "same", "Hello", [], []],
  ["rebuilds only what a setting reaches", "changed", "Welcome", ["greeter"], []],
  ["keeps every old setting if one is invalid", "invalid", "Welcome", [], [/GREETING/]],
  ["keeps them if the fork cannot be built", "unreachable", "Welcome", [], [/password/]],
  ["gives a setting that was removed its default", "removed", "Hello", ["greeter"], []],
])("SIGHUP %s", (_, name, greeting, rebuilt, errors) => {
  expect(seen.reloads[name]).toEqual({
    answer: `${greeting}, Ada`,
    rebuilt,
    errors: errors.map((pattern) => expect.stringMatching(pattern)),
  });
});

test("closing the server closes the pool, which several forks have shared", () => {
  expect(seen.shutdown).toEqual([true, true, true]);
});

test("the page's tests pass, on one connection", () => {
  expect(seen.tests).toEqual({ passed: 2, visits: 2, connections: 1 });
});
