import { Config, globalInput, singleton } from "specwire";
import { SpecwireModule } from "specwire/nestjs";
import { drizzleTransactions } from "specwire/transactions/drizzle";
import { close, connect, type Db } from "./database.js";

export class DatabaseConfig extends Config {
  dataFolder = globalInput(String, { optional: true });
  connection = singleton.async(connect, () => [this.dataFolder], { dispose: close });
  transactions = singleton(drizzleTransactions<Db>, () => [this.connection]);
}

export const DatabaseModule = SpecwireModule.forRoot(DatabaseConfig, {
  around: (run, { container }) => container.config.transactions.atomically(run),
});
