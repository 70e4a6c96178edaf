import type { NewOrder, Order, OrderStore } from "../domain/orders.js";
import type { Transaction } from "./database.js";

export class SqlOrderStore implements OrderStore {
  constructor(private readonly transaction: Transaction) {}

  async add({ item, cents }: NewOrder): Promise<Order> {
    const sql = "insert into orders (item, cents) values ($1, $2) returning *";
    const [order] = await this.transaction.query<Order>(sql, [item, cents]);
    return order;
  }

  all(): Promise<Order[]> {
    return this.transaction.query("select * from orders order by id");
  }
}
