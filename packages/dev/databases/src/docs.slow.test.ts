// Compiles the pages on transactions, and runs applications that are built on their code.
import { join } from "node:path";
import { startRedis } from "../../../cli/fixtures/redis.js";
import { startPostgres } from "../../acceptance/src/postgres.js";
import { ROOT, run } from "../../acceptance/src/processes.js";
import { CLEAN, compile, COMPILERS, tsconfig } from "../../acceptance/src/type-checking.js";
import { escapesFromTypes, filesOf, page } from "../../recipes/fixtures/pages.js";
import { DATABASES, project } from "./projects.js";

const files = filesOf(page("transactions.md") + page("recipes/drivers.md"));

let cwd;
let compiled;
let env;
beforeAll(async () => {
  const options = {
    types: ["node"],
    lib: ["es2023", "esnext.disposable"],
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    isolatedModules: true,
  };
  cwd = await project(DATABASES, "apps", { ...files, "tsconfig.json": tsconfig(options) });
  compiled = await compile([COMPILERS["5.9"]], cwd);
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  env = { DATABASE_URL: postgres.url, REDIS_URL: redis.url, NO_COLOR: "1" };
});

async function passes(...args) {
  const { code, stdout, stderr } = await run(process.execPath, args, { cwd, env });
  if (code !== 0) throw new Error(stdout + stderr);
  return Number(/Tests:? +(\d+) passed/.exec(stdout + stderr)[1]);
}

test("the pages compile with no cast, and services take each library's own types", () => {
  expect(compiled).toMatchObject(CLEAN);
  expect(Object.values(files).flatMap(escapesFromTypes)).toEqual([]);
});

test("a Nest application on TypeORM passes its tests under Jest", async () => {
  const config = {
    rootDir: cwd,
    testRegex: "nest\\.spec\\.js$",
    transform: {},
    testTimeout: 60_000,
  };
  const jest = join(ROOT, "node_modules/jest/bin/jest.js");
  expect(await passes("--experimental-vm-modules", jest, "--config", JSON.stringify(config))).toBe(
    9,
  );
});

test("a Fastify application on pg passes its tests under Vitest", async () => {
  const vitest = join(DATABASES, "node_modules/vitest/vitest.mjs");
  expect(await passes(vitest, "run", "--root", cwd, "--testTimeout=60000", "fastify.spec.js")).toBe(
    4,
  );
});
