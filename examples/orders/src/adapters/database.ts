import { mkdirSync } from "node:fs";
import { PGlite, type Transaction as Session } from "@electric-sql/pglite";

export function openDatabase(location: string): Promise<PGlite> {
  if (location !== "memory://") mkdirSync(location, { recursive: true });
  return PGlite.create(location);
}

export const createTables = (db: PGlite): Promise<unknown> =>
  db.exec(`
    create table if not exists orders (id serial primary key, item text not null, cents integer not null);
    create table if not exists outbox (request text not null, message text not null);
  `);

/** Rolls back when disposed, unless it was committed. PGlite runs one transaction at a time. */
export class Transaction {
  private constructor(
    private readonly session: Session,
    private readonly end: () => Promise<void>,
  ) {}

  // PGlite's transaction lasts as long as its callback, so the callback waits until it is told to end.
  static begin(this: void, db: PGlite): Promise<Transaction> {
    return new Promise((resolve, reject) => {
      const ended: Promise<void> = db.transaction(
        (session) =>
          new Promise<void>((finish) => resolve(new Transaction(session, () => (finish(), ended)))),
      );
      ended.catch(reject);
    });
  }

  async query<Row>(sql: string, values: unknown[] = []): Promise<Row[]> {
    return (await this.session.query<Row>(sql, values)).rows;
  }

  async commit(): Promise<void> {
    if (this.session.closed) throw new Error("The transaction has ended.");
    await this.end();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.session.closed) return;
    await this.session.rollback().finally(this.end);
  }
}
