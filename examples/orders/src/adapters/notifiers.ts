import type { Notifier, Order } from "../domain/orders.js";
import type { Transaction } from "./database.js";

export class ConsoleNotifier implements Notifier {
  orderPlaced({ id, item }: Order): Promise<void> {
    console.log(`  notice: order ${id} for ${JSON.stringify(item)} is placed`);
    return Promise.resolve();
  }
}

/** Writes in the order's own transaction, so a message exists exactly when its order does. */
export class OutboxNotifier implements Notifier {
  constructor(
    private readonly transaction: Transaction,
    private readonly requestId: string,
  ) {}

  async orderPlaced({ id }: Order): Promise<void> {
    await this.transaction.query("insert into outbox values ($1, $2)", [
      this.requestId,
      `order ${id} placed`,
    ]);
  }
}
