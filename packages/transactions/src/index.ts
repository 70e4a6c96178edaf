export type { BeginOptions, Driver, Route } from "./driver.js";
export { TransactionError } from "./errors.js";
export type { Isolation, TransactionOptions, TransactionsOptions } from "./options.js";
export { Transactions } from "./transactions.js";
