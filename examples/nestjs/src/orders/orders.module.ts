import { Module } from "@nestjs/common";
import { EventEmitter2 } from "@nestjs/event-emitter";
import { child, Config, singleton } from "specwire";
import { provided, withConfig } from "specwire/nestjs";
import { Catalog, CatalogModule } from "../catalog.js";
import { DatabaseConfig } from "../database.module.js";
import { ListOrdersHandler, PlaceOrderHandler } from "./handlers.js";
import { OrdersController } from "./orders.controller.js";
import { Orders } from "./orders.js";

export class OrdersConfig extends Config {
  database = child.shared(DatabaseConfig);
  orders = singleton(Orders, () => [this.database.transactions.db]);
  place = singleton(PlaceOrderHandler, () => [
    this.orders,
    provided(Catalog),
    provided(EventEmitter2),
  ]);
  list = singleton(ListOrdersHandler, () => [this.orders]);
}

@Module(withConfig(OrdersConfig, { imports: [CatalogModule], controllers: [OrdersController] }))
export class OrdersModule {}
