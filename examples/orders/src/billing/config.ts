import { Config, forward, globalInput, select, singleton } from "specwire";
import type { Payments } from "../domain/orders.js";
import { CardPayments, InvoicePayments } from "./payments.js";

export class BillingConfig extends Config {
  @globalInput(["card", "invoice"]) paymentMethod: "card" | "invoice" = "card";
  @globalInput(Number) cardLimitCents = 50_000;

  @singleton(CardPayments, (c) => [c.cardLimitCents]) card!: Payments;
  @singleton(InvoicePayments) invoice!: Payments;
  @forward((c) => select(c.paymentMethod, { card: c.card, invoice: c.invoice }))
  payments!: Payments;
}
