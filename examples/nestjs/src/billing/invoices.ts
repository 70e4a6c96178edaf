import type { Db } from "../database.js";
import { invoices } from "../database.js";

export class Invoices {
  constructor(private readonly db: Db) {}

  async add(order: number, cents: number) {
    await this.db.insert(invoices).values({ order, cents });
  }

  list() {
    return this.db.select().from(invoices);
  }
}
