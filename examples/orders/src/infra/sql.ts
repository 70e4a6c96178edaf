import type { PGlite } from "@electric-sql/pglite";
import type { Transactions } from "specwire/transactions";

/** Gives the transactions of the request's tenant. */
export type TenantTransactions = () => Promise<Transactions<PGlite>>;

/** Runs SQL in the database of the request's tenant, and in the transaction under way if there is one. */
export class Sql {
  constructor(private readonly transactions: TenantTransactions) {}

  async query<Row>(sql: string, values: unknown[] = []): Promise<Row[]> {
    const { db } = await this.transactions();
    return (await db.query<Row>(sql, values)).rows;
  }
}
