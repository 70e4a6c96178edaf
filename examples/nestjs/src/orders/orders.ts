import type { Db } from "../database.js";
import { orders } from "../database.js";

export class Orders {
  constructor(private readonly db: Db) {}

  async add(item: string) {
    const [order] = await this.db.insert(orders).values({ item }).returning();
    return order;
  }

  list() {
    return this.db.select().from(orders);
  }
}
