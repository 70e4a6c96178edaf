import { ALL_PASSED, runBesideNest } from "./run.js";

// Without these variables, a spec skips what needs Redis or PostgreSQL.
const NO_SERVERS = { REDIS_PORT: "", PG_URL: "" };

// Most of their time is spent waiting, so they run side by side.
test.concurrent.each([
  "current-http",
  "around-http",
  "running-work",
  "shutdown",
  "module",
  "features",
  "provided",
])("%s.spec.ts passes beside Nest 11", async (name) => {
  expect(await runBesideNest("11", "commonjs", name, NO_SERVERS)).toMatch(ALL_PASSED);
});
