import { PGlite } from "@electric-sql/pglite";
import { integer, pgTable, serial, text } from "drizzle-orm/pg-core";
import { drizzle, type PgliteDatabase } from "drizzle-orm/pglite";

export const orders = pgTable("orders", { id: serial(), item: text().notNull() });
export const invoices = pgTable("invoices", { order: integer(), cents: integer().notNull() });

export type Db = PgliteDatabase & { $client: PGlite };

/** An embedded PostgreSQL: in the folder, or else in memory. */
export async function connect(folder?: string): Promise<Db> {
  const client = new PGlite(folder);
  await client.exec(`
    create table if not exists orders (id serial primary key, item text not null);
    create table if not exists invoices ("order" int references orders, cents int not null)`);
  return drizzle(client);
}

export const close = (db: Db) => db.$client.close();
