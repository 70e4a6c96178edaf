// Compiled, never run: a service that takes a library's own client takes `db`, with no cast.
import type { PGlite } from "@electric-sql/pglite";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import type { Kysely } from "kysely";
import type { DatabasePool } from "slonik";
import { globalInput, singleton } from "specwire";
import { pgliteTransactions } from "specwire/transactions/pglite";
import { slonikTransactions } from "specwire/transactions/slonik";
import { ClientsConfig } from "./clients.js";
import type { PrismaClient } from "./generated/client.js";

class Service {
  constructor(
    readonly kysely: Kysely<{ notes: { name: string } }>,
    readonly drizzle: NodePgDatabase,
    readonly prisma: PrismaClient,
    readonly pglite: PGlite,
    readonly slonik: DatabasePool,
  ) {}
}

export class ServicesConfig extends ClientsConfig {
  pglite = globalInput<PGlite>();
  slonik = globalInput<DatabasePool>();
  onPglite = singleton(pgliteTransactions, () => [this.pglite]);
  onSlonik = singleton(slonikTransactions, () => [this.slonik]);

  service = singleton(Service, () => [
    this.onKysely.db,
    this.onDrizzle.db,
    this.onPrisma.db,
    this.onPglite.db,
    this.onSlonik.db,
  ]);

  wrong = singleton(
    (db: Kysely<{ users: { id: number } }>) => db,
    // @ts-expect-error -- the tables are kept
    () => [this.onKysely.db],
  );
}
