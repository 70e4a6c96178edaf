// Builds each recipe that needs no server, and prints what it saw as JSON.
/* global fetch */
import { Kysely, PostgresDialect } from "kysely";
import { getConfig, getContainer, singleton } from "specwire";
import { checkConfig, testContainer } from "specwire/testing";
import { DataSource } from "typeorm";
import * as recipes from "./libraries.mjs";

const databaseUrl = "postgres://localhost/app";

/** What `use` gives, after the container has been disposed. */
async function using(type, inputs, use, perturb = () => {}) {
  const config = getConfig(type, inputs);
  perturb(config);
  const container = getContainer(config);
  try {
    return await use(container.config, container);
  } finally {
    await container.dispose();
  }
}

/** The real pool, with a client that answers in place of a server. */
async function queryThrough({ pool, db }) {
  const rows = [{ email: "a@example.com" }];
  pool.connect = async () => ({ query: async () => ({ command: "SELECT", rows }), release() {} });
  return db.selectFrom("users").select("email").execute();
}

function countEnds(pool) {
  const seen = { ends: 0 };
  const end = pool.end.bind(pool);
  pool.end = () => (seen.ends++, end());
  return seen;
}

const uses = {
  checked: () =>
    Object.entries(recipes).map(([name, type]) => {
      checkConfig(type);
      return name;
    }),

  postgres: async () => ({
    used: await using(recipes.PostgresConfig, { databaseUrl }, async (config) =>
      Object.assign(countEnds(config.pool), { rows: await queryThrough(config) }),
    ),
    unused: await using(
      recipes.PostgresConfig,
      { databaseUrl },
      (config) => config.db && countEnds(config.pool),
    ),
  }),

  kyselyDisposed: () =>
    using(recipes.PostgresConfig, { databaseUrl }, queryThrough, (config) => {
      config.db = singleton.from(
        (c) => [c.pool],
        (pool) => new Kysely({ dialect: new PostgresDialect({ pool }) }),
      );
    }).catch((error) => error.errors.join()),

  typeorm() {
    // This reads the entities as `initialize` does, and connects to nothing.
    DataSource.prototype.initialize = DataSource.prototype.buildMetadatas;
    return using(recipes.TypeOrmConfig, { databaseUrl }, async (_, container) => {
      const users = await container.resolve("users");
      return users.metadata.tableName;
    });
  },

  async ioredis() {
    const inputs = { redisUrl: "redis://localhost:6380" };
    const redis = await using(recipes.IoredisConfig, inputs, (config) => config.redis);
    return { port: redis.options.port, status: redis.status };
  },

  pino: () =>
    using(recipes.LogConfig, { logLevel: "warn" }, (config, container) => ({
      level: config.log.level,
      billing: config.billingLog.bindings(),
      request: container.createScope({ requestId: "r1" }).config.requestLog.bindings(),
    })),

  async fastify() {
    const [app, body] = await using(recipes.FastifyConfig, {}, async (_, container) => {
      const [app] = await container.resolve((c) => [c.app]);
      return [app, (await app.inject("/hello/Ada")).body];
    });
    const isClosed = await app.inject("/hello/Ada").then(
      () => false,
      () => true,
    );
    return { body, isClosed };
  },

  async express() {
    const [server, body] = await using(recipes.ExpressConfig, { port: 0 }, async (_, container) => {
      const server = await container.resolve("server");
      const response = await fetch(`http://127.0.0.1:${server.address().port}/hello/Bo`);
      return [server, await response.text()];
    });
    return { body, isListening: server.listening };
  },

  // A queue and a worker connect when they are made, so this builds only what the worker is given.
  async bullmq() {
    const container = testContainer(recipes.QueueConfig, {
      perturb(config) {
        config.worker = singleton(
          (handle) => ({ handle }),
          (c) => [c.welcomer.handle],
        );
      },
    });
    await container.config.worker.handle({ data: { email: "a@example.com" } });
    return container.config.welcomer.welcomed;
  },

  nodemailer: () =>
    using(
      recipes.MailConfig,
      { smtpHost: "mail.example.com" },
      ({ mailer }) => mailer.options.host,
    ),

  s3: () => using(recipes.StorageConfig, {}, ({ s3 }) => s3.config.region()),

  generics: async () => [
    await using(recipes.CacheConfig, {}, ({ cache, entries }) => cache.entries === entries),
    ...(await using(recipes.PlainCacheConfig, {}, ({ cache, inferred, entries }) =>
      [cache, inferred].map((made) => made.entries === entries),
    )),
  ],

  report: () =>
    using(recipes.ReportConfig, {}, ({ accountant }) => {
      const { currency, month } = accountant.makeReport("May");
      return [currency, month];
    }),
};

const seen = {};
for (const [name, use] of Object.entries(uses)) seen[name] = await use();
console.log(JSON.stringify(seen));
