// Runs ../suite for each library and database, with the newest and the oldest versions that we support.
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { startPostgres } from "../../acceptance/src/postgres.js";
import { outputOf, run } from "../../acceptance/src/processes.js";
import { startMariadb } from "./mariadb.js";
import { DATABASES, project } from "./projects.js";

jest.setTimeout(300_000);

const PAIRS = Object.entries({
  pg: ["postgres"],
  pglite: ["pglite"],
  drizzle: ["postgres", "pglite"],
  kysely: ["postgres", "mysql", "sqlite", "pglite"],
  typeorm: ["postgres", "mysql", "sqlite"],
  prisma: ["postgres"],
  slonik: ["postgres"],
}).flatMap(([library, databases]) => databases.map((database) => [library, database]));

/** The install runs no scripts. Without optimization, SQLite compiles in under a minute. */
async function compileSqlite() {
  const cwd = realpathSync(join(DATABASES, "node_modules/better-sqlite3"));
  if (existsSync(join(cwd, "build/Release/better_sqlite3.node"))) return;
  await outputOf("npm", ["run", "build-release"], { cwd, env: { CFLAGS: "-O0", CXXFLAGS: "-O0" } });
}

const urls = {};
beforeAll(async () => {
  const [postgres, mysql] = await Promise.all([startPostgres(), startMariadb(), compileSqlite()]);
  Object.assign(urls, { postgres: postgres.url, mysql: mysql.url });
  await outputOf("psql", ["-Xc", "alter role postgres set deadlock_timeout = 50", postgres.url]);
});

describe.each([
  ["newest", "databases", PAIRS],
  // Kysely's PGlite dialect came with 0.29.
  ["oldest", "databases-oldest", PAIRS.filter((pair) => pair.join() !== "kysely,pglite")],
])("the %s version of", (VERSIONS, folder, pairs) => {
  let cwd;
  beforeAll(async () => {
    cwd = await project(join(DATABASES, "..", folder), "suite");
  });

  test.each(pairs)("%s keeps the rules on %s", async (LIBRARY, DATABASE) => {
    const env = {
      VERSIONS,
      LIBRARY,
      DATABASE,
      DATABASE_URL: urls[DATABASE] ?? `${LIBRARY}.sqlite`,
    };
    const args = ["--test-reporter=spec", "main.mjs"];
    const { code, stdout, stderr } = await run(process.execPath, args, { cwd, env });
    if (code !== 0) throw new Error(stdout + stderr);
    expect(Number(/pass (\d+)/.exec(stdout)[1])).toBeGreaterThan(25);
  });
});
