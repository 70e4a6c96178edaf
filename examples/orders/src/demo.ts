import { serve } from "./serve.js";

async function show(url: string, path: string, order?: object): Promise<void> {
  const method = order ? "POST" : "GET";
  const headers = { "content-type": "application/json" };
  const response = await fetch(url + path, { method, headers, body: JSON.stringify(order) });
  console.log(`  ${method.padEnd(4)} ${path} -> ${response.status} ${await response.text()}`);
}

async function placeOrders(url: string): Promise<void> {
  await show(url, "/north/orders", { item: "bell", cents: 900 });
  await show(url, "/north/orders", { item: "bicycle", cents: 80_000 });
  await show(url, "/north/orders");
}

console.log("Starting the order service twice, from one config class…");
const inputs = { port: 0, databaseDir: "memory://" };

console.log("\nAs declared, with two tenants that have a database each");
const declared = await serve({ ...inputs, tenants: ["north", "south"] });
await placeOrders(declared.url);
await show(declared.url, "/south/orders");
await show(declared.url, "/health");

console.log("\nWith config.billing.payments = config.billing.invoice");
const perturbed = await serve({ ...inputs, tenants: ["north"] }, (config) => {
  config.billing.payments = config.billing.invoice;
});
await placeOrders(perturbed.url);

for (const { app } of [declared, perturbed]) await app.dispose();
console.log("\nBoth stopped cleanly: first the server, then the databases.");
