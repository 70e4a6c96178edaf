import type { PGlite, Transaction as Session } from "@electric-sql/pglite";

/** Rolls back when disposed, unless it was committed. PGlite runs one transaction at a time. */
export class Transaction {
  private hasEnded = false;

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

  async query<Row>(sql: string, values: unknown[]): Promise<Row[]> {
    // A write that came after the rollback would be stored by itself.
    this.refuseIfEnded();
    return (await this.session.query<Row>(sql, values)).rows;
  }

  async commit(): Promise<void> {
    // After a failed statement, Postgres answers a commit by rolling back, with no error. This throws.
    await this.query("select 1", []);
    this.refuseIfEnded();
    this.hasEnded = true;
    await this.end();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.hasEnded) return;
    this.hasEnded = true;
    await this.session.rollback().finally(this.end);
  }

  private refuseIfEnded(): void {
    if (this.hasEnded) throw new Error("The transaction has ended.");
  }
}
