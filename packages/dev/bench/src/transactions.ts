import { duration, median } from "./figures.js";
import type { Figure } from "./footprint.js";
import { OPTIONS } from "./options.js";
import { startRunner, type Runner } from "./runner.js";
import { IS_SMOKE, save } from "./workbench.js";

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

const [COUNT, WARM_UP_SAMPLES, SAMPLES] = IS_SMOKE ? [20, 1, 1] : [500, 40, 20];

const MEASURE = `
  import { on } from "node:events";
  async function sample() {
    const [before, start] = [statements, process.cpuUsage()];
    for (let n = 0; n < ${COUNT}; n++) await run();
    const { user, system } = process.cpuUsage(start);
    if (statements - before !== ${3 * COUNT}) throw new Error("not three statements each");
    return (user + system) * 1000 / ${COUNT};
  }
  const orders = on(process, "message");
  for (let n = 0; n < ${WARM_UP_SAMPLES}; n++) await sample();
  process.send("ready");
  for await (const [order] of orders) {
    if (order === "stop") process.exit();
    process.send(await sample());
  }`;

async function compare(name: string, library: Library): Promise<Figure> {
  const contenders = Object.entries(contendersOf(name, library)).map(([label, code]) => ({
    label,
    path: save(`${name}-${label}.mjs`, [POOL, library.setUp, code, MEASURE].join("\n")),
    samples: new Array<number>(),
  }));
  for (let round = 0; round < (OPTIONS.rounds ?? (IS_SMOKE ? 1 : 5)); round++) {
    const runners: Runner[] = [];
    for (const { path } of contenders) runners.push(await startRunner(path, [], []));
    // Short turns, so that a change in the machine's speed touches all alike.
    for (let turn = 0; turn < SAMPLES; turn++)
      for (const [at, runner] of runners.entries())
        contenders[at].samples.push(await runner.sample());
    for (const runner of runners) await runner.stop();
  }
  return [
    `CPU for a transaction with one insert, on ${name}`,
    contenders.map(({ label, samples }) => `${label} ${duration(median(samples))}`).join(", "),
  ];
}

/** The CPU time of a transaction with one insert. Each contender has its own process. */
export async function transactions(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, library] of Object.entries(LIBRARIES))
    figures.push(await compare(name, library));
  return figures;
}
