import { Module } from "@nestjs/common";
import { child, Config, singleton } from "specwire";
import { withConfig } from "specwire/nestjs";
import { DatabaseConfig } from "../database.module.js";
import { Biller } from "./biller.js";
import { InvoicesController } from "./invoices.controller.js";
import { Invoices } from "./invoices.js";

export class BillingConfig extends Config {
  database = child.shared(DatabaseConfig);
  invoices = singleton(Invoices, () => [this.database.transactions.db]);
  biller = singleton(Biller, () => [this.invoices]);
}

@Module(withConfig(BillingConfig, { controllers: [InvoicesController] }))
export class BillingModule {}
