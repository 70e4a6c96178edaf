import type { Notifier, Order } from "../domain/orders.js";
import type { HealthCheck } from "../health.js";
import type { Sql, TenantTransactions } from "../infra/sql.js";

export class ConsoleNotifier implements Notifier {
  constructor(private readonly transactions: TenantTransactions) {}

  async orderPlaced({ id, item }: Order): Promise<void> {
    const notice = `  notice: order ${id} for ${JSON.stringify(item)} is placed`;
    const transactions = await this.transactions();
    await transactions.afterCommit(() => console.log(notice));
  }
}

export const OUTBOX_TABLE =
  "create table if not exists outbox (request text not null, message text not null)";

/** Writes in the order's own transaction, so a message exists exactly when its order does. */
export class OutboxNotifier implements Notifier {
  constructor(private readonly infra: { sql: Sql; currentRequestId: () => string }) {}

  async orderPlaced({ id }: Order): Promise<void> {
    const { sql, currentRequestId } = this.infra;
    await sql.query("insert into outbox values ($1, $2)", [
      currentRequestId(),
      `order ${id} placed`,
    ]);
  }
}

/** Fails when messages pile up, which means that nothing is sending them. */
export class OutboxCheck implements HealthCheck {
  readonly name = "outbox";

  constructor(
    private readonly sql: Sql,
    private readonly limit: number,
  ) {}

  async run(): Promise<void> {
    const [{ count }] = await this.sql.query<{ count: number }>("select count(*) from outbox");
    if (count > this.limit) throw new Error(`${count} messages are waiting in the outbox.`);
  }
}
