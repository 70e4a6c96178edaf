// The code of docs/recipes/requests.md, on a real PostgreSQL and Redis.
import { freePort, startPostgres } from "../../acceptance/src/postgres.js";
import { scratchFolder, start, tempFolder } from "../../acceptance/src/processes.js";
import { CLEAN, compile, COMPILERS } from "../../acceptance/src/type-checking.js";
import {
  APPLICATION,
  codeOf,
  escapesFromTypes,
  filesOf,
  fixtures,
  page,
  PROJECT,
  RECIPES,
  runScenarios,
} from "../fixtures/pages.js";

const recipes = filesOf(page("recipes/requests.md"));

async function startRedis() {
  const port = String(await freePort());
  const redis = start("redis-server", ["--bind", "127.0.0.1", "--port", port], {
    cwd: tempFolder(),
  });
  await redis.printed(/ready to accept/i);
  return `redis://127.0.0.1:${port}`;
}

let compiled;
let seen;
beforeAll(async () => {
  const cwd = scratchFolder(
    {
      ...PROJECT,
      ...APPLICATION,
      ...recipes,
      ...fixtures("scenarios.mjs", "observer.mjs", "use-requests.mjs"),
      "libraries.ts": codeOf(page("recipes/libraries.md").split("## TypeORM")[0]),
    },
    RECIPES,
  );
  compiled = await compile([COMPILERS["5.9"]], cwd);
  const env = { DATABASE_URL: (await startPostgres()).url, REDIS_URL: await startRedis() };
  seen = await runScenarios("use-requests.mjs", { cwd, env });
});

test("the page compiles with no cast, and its programs end cleanly", () => {
  expect(compiled).toMatchObject(CLEAN);
  expect(Object.values(recipes).flatMap(escapesFromTypes)).toEqual([]);
  expect(seen.exit).toBe("clean");
});

const MOVED = { moved: 5 };

describe.each(["Fastify", "Express", "Hono"])("%s", (name) => {
  test("answers 500 if a write or the commit fails, and retries a conflict", () => {
    expect(seen[name]).toMatchObject({
      answers: [MOVED, 500, 500, MOVED],
      stored: ["bo", "contested", "to bo", "to contested"],
    });
  });

  test("a client that leaves does not cut its transaction", () => {
    expect(seen[name]).toMatchObject({ left: "AbortError", storedAfterLeaving: ["slow", "zed"] });
  });
});

test("a BullMQ job completes only if it commits, and the shutdown waits for it", () => {
  expect(seen.worker).toEqual({
    answers: [MOVED, "failed", "failed", MOVED, MOVED],
    stored: ["bo", "contested", "slow", "to bo", "to contested", "zed"],
  });
});

test.each(["p-queue", "p-limit", "pg"])(
  "%s mixes requests up, unless its callback is bound",
  (name) => {
    const { plain, bound } = seen.lostContext[name];
    expect(plain).toEqual(["a", "a", "a"]);
    expect(bound).toEqual(["a", "b", "c"]);
  },
);

test("a bound write in a shared queue goes to its own request's transaction", () => {
  expect(seen.boundWrites).toEqual({ outcomes: ["failed", "succeeded"], stored: ["bo"] });
});

test("with five tenants in a cache of two, no request fails and no pool leaks", () => {
  expect(seen.tenants).toEqual({
    answers: [...Array(100).keys()].map((n) => `tenant${n % 5}`),
    pools: 100,
    openPools: 2,
    isClosed: true,
  });
});

test("the pool of the libraries page survives the loss of its connections, idle or in use", () => {
  expect(seen.libraryPool).toEqual(["failed", "succeeded"]);
});
