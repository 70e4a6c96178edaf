import { duration, median } from "./figures.js";
import type { Figure } from "./footprint.js";
import { OPTIONS } from "./options.js";
import { IS_SMOKE, node, save } from "./workbench.js";

/** pg's real pool, on connections that answer at once. A server's time would hide the differences. */
const POOL = `
  import { EventEmitter } from "node:events";
  import pg from "pg";
  let statements = 0;
  class Client extends EventEmitter {
    _queryable = true;
    connect(done) { setImmediate(done); }
    end(done) { done?.(); }
    query(query, values, done = typeof values === "function" && values) {
      statements++;
      const rows = [{ version: "PostgreSQL 15.0", server_version: "15.0" }];
      const answer = { command: "INSERT", rowCount: 1, rows, fields: [] };
      return done ? void setImmediate(done, null, answer) : new Promise((resolve) => setImmediate(resolve, answer));
    }
  }`;

interface Library {
  /** Declares `client`, and `insert(db)`. */
  setUp: string;
  bare: string;
  /** The package and the adapter of @nestjs-cls/transactional. */
  adapter?: [from: string, make: string];
}

const LIBRARIES: Record<string, Library> = {
  pg: {
    setUp: `const client = new pg.Pool({ Client });
      const insert = (db) => db.query("insert into notes values ($1)", ["a"]);`,
    bare: `async () => {
      const tx = await client.connect();
      try { await tx.query("begin"); await insert(tx); await tx.query("commit"); } finally { tx.release(); }
    }`,
  },
  Kysely: {
    setUp: `import { Kysely, PostgresDialect } from "kysely";
      const client = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ Client }) }) });
      const insert = (db) => db.insertInto("notes").values({ name: "a" }).execute();`,
    bare: "() => client.transaction().execute(insert)",
  },
  Drizzle: {
    setUp: `import { drizzle } from "drizzle-orm/node-postgres";
      import { pgTable, text } from "drizzle-orm/pg-core";
      const notes = pgTable("notes", { name: text() });
      const client = drizzle(new pg.Pool({ Client }));
      const insert = async (db) => await db.insert(notes).values({ name: "a" });`,
    bare: "() => client.transaction(insert)",
    adapter: ["drizzle-orm", "new adapters.TransactionalAdapterDrizzleOrm({})"],
  },
  TypeORM: {
    setUp: `import { DataSource, EntitySchema } from "typeorm";
      const Note = new EntitySchema({ name: "notes", columns: { name: { type: "text", primary: true } } });
      const client = await new DataSource({ type: "postgres", driver: pg, extra: { Client }, entities: [Note] }).initialize();
      const insert = (db) => db.getRepository(Note).insert({ name: "a" });`,
    bare: "() => client.transaction(insert)",
    adapter: ["typeorm", "new adapters.TransactionalAdapterTypeOrm({})"],
  },
};

function contendersOf(name: string, { bare, adapter }: Library): Record<string, string> {
  const entry = name.toLowerCase();
  return {
    bare: `const run = ${bare};`,
    specwire: `import { ${entry}Transactions } from "specwire/transactions/${entry}";
      const transactions = ${entry}Transactions(client);
      const run = () => transactions.atomically(() => insert(transactions.db));`,
    ...(adapter && {
      "@nestjs-cls/transactional": `import { TransactionHost } from "@nestjs-cls/transactional";
        import * as adapters from "@nestjs-cls/transactional-adapter-${adapter[0]}";
        const host = new TransactionHost({ ...${adapter[1]}.optionsFactory(client), defaultTxOptions: {} });
        const run = () => host.withTransaction(() => insert(host.tx));`,
    }),
  };
}

const COUNT = IS_SMOKE ? 20 : 10_000;

const MEASURE = `
  const batch = async () => { for (let n = 0; n < ${COUNT}; n++) await run(); };
  await batch();
  const [before, start] = [statements, process.cpuUsage()];
  await batch();
  const { user, system } = process.cpuUsage(start);
  if (statements - before !== ${3 * COUNT}) throw new Error("not three statements each");
  console.log((user + system) * 1000 / ${COUNT});
  process.exit();`;

/** The CPU time of a transaction with one insert. Each contender has its own process, and they take turns. */
export function transactions(): Figure[] {
  return Object.entries(LIBRARIES).map(([name, library]) => {
    const contenders = Object.entries(contendersOf(name, library)).map(([label, code]) => ({
      label,
      path: save(`${name}-${label}.mjs`, [POOL, library.setUp, code, MEASURE].join("\n")),
      samples: new Array<number>(),
    }));
    for (let round = 0; round < (OPTIONS.rounds ?? (IS_SMOKE ? 1 : 5)); round++)
      for (const { path, samples } of contenders) samples.push(Number(node(path)));
    return [
      `CPU for a transaction with one insert, on ${name}`,
      contenders.map(({ label, samples }) => `${label} ${duration(median(samples))}`).join(", "),
    ];
  });
}
