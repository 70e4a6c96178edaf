import { PaymentDeclined, type Order, type Payments } from "../domain/orders.js";

/** Stands in for a card provider: it declines what is over the limit. */
export class CardPayments implements Payments {
  constructor(private readonly limitCents: number) {}

  charge({ id, cents }: Order): Promise<string> {
    return cents > this.limitCents
      ? Promise.reject(new PaymentDeclined(`The card's limit is ${this.limitCents} cents.`))
      : Promise.resolve(`card-${id}`);
  }
}

export class InvoicePayments implements Payments {
  charge({ id }: Order): Promise<string> {
    return Promise.resolve(`invoice-${id}`);
  }
}
