import { createServer } from "node:net";
import { startPostgres } from "../../dev/acceptance/src/postgres.js";
import { start, tempFolder } from "../../dev/acceptance/src/processes.js";
import { ALL_PASSED, runBesideNest, SPECS } from "./run.js";

const env = {};
beforeAll(async () => {
  const probe = createServer();
  await new Promise((listening) => probe.listen(0, "127.0.0.1", listening));
  env.REDIS_PORT = `${probe.address().port}`;
  await new Promise((closed) => probe.close(closed));
  await start("redis-server", ["--port", env.REDIS_PORT, "--bind", "127.0.0.1", "--save", ""], {
    cwd: tempFolder(),
  }).printed(/Ready to accept/);
  env.PG_URL = (await startPostgres()).url;
});

/** These need packages that only the newest release of each major has beside it. */
const WITH_LIBRARIES = [
  "shutdown",
  "providers-transports",
  "current-transports",
  "around-transports",
  "discovery",
  "postgres",
  "parity/libraries",
  "parity/graphs",
];
const NEST_ALONE = SPECS.filter((name) => !WITH_LIBRARIES.includes(name));

// The lowest and the newest of each major in the peer range.
describe.each([
  ["10.0", "commonjs", NEST_ALONE],
  ["10", "commonjs", SPECS],
  ["11.0", "commonjs", NEST_ALONE],
  ["11", "commonjs", SPECS],
  ["12.0", "module", NEST_ALONE],
  ["12", "module", SPECS],
  ["12", "commonjs", ["module"]],
])("Nest %s as %s", (version, type, names) => {
  test.each(names)("passes %s.spec.ts", async (name) => {
    expect(await runBesideNest(version, type, name, env)).toMatch(ALL_PASSED);
  });
});
