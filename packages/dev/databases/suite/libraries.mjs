// What the suite needs of each library, written as its users would write it.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** As docs/recipes/drivers.md makes it. */
const pgPool = (connectionString, more) =>
  new (require("pg").Pool)({ connectionString, max: 10, ...more })
    .on("error", () => {})
    .on("connect", (client) => client.on("error", () => {}));

async function newPglite() {
  const { PGlite } = await import("@electric-sql/pglite");
  return PGlite.create();
}

/** It reports a busy database at once, as waiting would block the one that holds the lock. */
export const openSqlite = (file) => new (require("better-sqlite3"))(file, { timeout: 0 });

/** The forms that begin by hand end with `commit` or `rollback`. */
export const LIBRARIES = {
  async pg({ url }) {
    const { pgTransactions } = await import("specwire/transactions/pg");
    const QueryStream = require("pg-query-stream");
    const client = pgPool(url);
    const add = (db, name) => db.query("insert into notes values ($1)", [name]);
    async function begin(db) {
      const connection = await db.connect();
      await connection.query("BEGIN");
      const end = (sql) => () => connection.query(sql).finally(() => connection.release());
      return { tx: connection, commit: end("COMMIT"), rollback: end("ROLLBACK") };
    }
    return {
      client,
      wrap: pgTransactions,
      query: async (db, sql) => (await db.query(sql)).rows,
      add,
      begin,
      stream: (db, sql) => db.query(new QueryStream(sql, [], { batchSize: 1 })),
      close: () => client.end(),
    };
  },

  async pglite() {
    const { pgliteTransactions } = await import("specwire/transactions/pglite");
    const client = await newPglite();
    return {
      client,
      wrap: pgliteTransactions,
      query: async (db, sql) => (await db.query(sql)).rows,
      add: (db, name) => db.sql`insert into notes values (${name})`,
      transaction: (db, work) => db.transaction(work),
      close: () => client.close(),
    };
  },

  async drizzle({ database, url }) {
    const { drizzleTransactions } = await import("specwire/transactions/drizzle");
    const { sql } = await import("drizzle-orm");
    const { pgTable, text } = await import("drizzle-orm/pg-core");
    const isPglite = database === "pglite";
    const { drizzle } = await import(`drizzle-orm/${isPglite ? "pglite" : "node-postgres"}`);
    const notes = pgTable("notes", { name: text("name").primaryKey() });
    const inner = isPglite ? await newPglite() : pgPool(url);
    return {
      client: drizzle(inner, { schema: { notes } }),
      notes,
      wrap: drizzleTransactions,
      query: async (db, text) => (await db.execute(sql.raw(text))).rows,
      add: (db, name) => db.insert(notes).values({ name }),
      transaction: (db, work, isolationLevel) =>
        db.transaction(work, isolationLevel && { isolationLevel }),
      close: () => (isPglite ? inner.close() : inner.end()),
    };
  },

  async kysely({ database, url }) {
    const { kyselyTransactions } = await import("specwire/transactions/kysely");
    const kysely = await import("kysely");
    const dialect = await {
      postgres: () =>
        new kysely.PostgresDialect({ pool: pgPool(url), cursor: require("pg-cursor") }),
      mysql: () => new kysely.MysqlDialect({ pool: require("mysql2").createPool(url) }),
      sqlite: () => new kysely.SqliteDialect({ database: openSqlite(url) }),
      pglite: async () => new kysely.PGliteDialect({ pglite: await newPglite() }),
    }[database]();
    const client = new kysely.Kysely({ dialect });
    return {
      client,
      wrap: kyselyTransactions,
      query: async (db, sql) => (await kysely.sql.raw(sql).execute(db)).rows,
      add: (db, name) => db.insertInto("notes").values({ name }).execute(),
      transaction: (db, work, level) =>
        (level ? db.transaction().setIsolationLevel(level) : db.transaction()).execute(work),
      async begin(db) {
        const tx = await db.startTransaction().execute();
        return { tx, commit: () => tx.commit().execute(), rollback: () => tx.rollback().execute() };
      },
      stream:
        database !== "pglite" &&
        ((db, sql) =>
          db
            .selectFrom(kysely.sql.raw(`(${sql})`).as("s"))
            .selectAll()
            .stream(1)),
      close: () => client.destroy(),
    };
  },

  async typeorm({ database, url }) {
    const { typeormTransactions } = await import("specwire/transactions/typeorm");
    const { DataSource, EntitySchema } = require("typeorm");
    const Note = new EntitySchema({
      name: "notes",
      columns: { name: { type: "varchar", primary: true } },
    });
    // A view of the same table, in which each note is related to itself.
    const Link = new EntitySchema({
      name: "links",
      tableName: "notes",
      columns: { name: { type: "varchar", primary: true } },
      relations: { note: { type: "many-to-one", target: "notes", joinColumn: { name: "name" } } },
    });
    const options = {
      postgres: { type: "postgres", url },
      mysql: { type: "mariadb", url, driver: require("mysql2") },
      sqlite: {
        type: "better-sqlite3",
        database: url,
        timeout: 0,
        driver: require("better-sqlite3"),
      },
    }[database];
    const client = await new DataSource({ ...options, entities: [Note, Link] }).initialize();
    return {
      client,
      Note,
      wrap: typeormTransactions,
      query: (db, sql) => db.query(sql),
      add: (db, name) => db.getRepository(Note).insert({ name }),
      transaction: (db, work, level) =>
        level ? db.transaction(level.toUpperCase(), work) : db.transaction(work),
      async begin(db) {
        const runner = db.createQueryRunner();
        await runner.connect();
        await runner.startTransaction();
        const end = (method) => () => runner[method]().finally(() => runner.release());
        const [commit, rollback] = ["commitTransaction", "rollbackTransaction"].map(end);
        return { tx: runner.manager, commit, rollback };
      },
      stream:
        database !== "sqlite" &&
        ((db, sql) => db.createQueryBuilder().select("*").from(`(${sql})`, "s").stream()),
      close: () => client.destroy(),
    };
  },

  async prisma({ url }) {
    const { prismaTransactions } = await import("specwire/transactions/prisma");
    const { PrismaPg } = require("@prisma/adapter-pg");
    const { PrismaClient } = await import("./generated/client.js");
    // The adapter takes only a pool of its own copy of pg.
    const { Pool } = createRequire(require.resolve("@prisma/adapter-pg"))("pg");
    const pool = new Pool({ connectionString: url })
      .on("error", () => {})
      .on("connect", (client) => client.on("error", () => {}));
    const client = new PrismaClient({
      adapter: new PrismaPg(pool),
      transactionOptions: { maxWait: 60_000, timeout: 60_000 },
    });
    return {
      client,
      wrap: prismaTransactions,
      query: (db, sql) => db.$queryRawUnsafe(sql),
      add: (db, name) => db.notes.create({ data: { name } }),
      transaction: (db, work, level) =>
        db.$transaction(work, level && { isolationLevel: "Serializable" }),
      close: () => client.$disconnect().then(() => pool.end()),
    };
  },

  async slonik({ url }) {
    // slonik 49 asks for Node 24. This is all that it misses in Node 20.
    Promise.withResolvers ??= () => {
      const parts = {};
      const promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
      return { ...parts, promise };
    };
    const { slonikTransactions } = await import("specwire/transactions/slonik");
    const { createPool, sql } = await import("slonik");
    const client = await createPool(url, { connectionTimeout: 60_000 });
    const raw = (text) =>
      sql.unsafe(Object.freeze(Object.assign([text], { raw: Object.freeze([text]) })));
    return {
      client,
      wrap: slonikTransactions,
      query: async (db, text) => (await db.query(raw(text))).rows,
      add: (db, name) => db.query(sql.unsafe`insert into notes values (${name})`),
      transaction: (db, work) => db.transaction(work),
      close: () => client.end(),
    };
  },
};
