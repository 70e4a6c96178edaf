import { serve } from "./serve.js";

console.log("Starting the order service twice, from one config class…");
const inputs = { port: 0, databaseDir: "memory://" };
const runs = {
  "As declared": await serve(inputs),
  "With config.billing.payments = config.billing.invoice": await serve(inputs, (config) => {
    config.billing.payments = config.billing.invoice;
  }),
};

for (const [title, { url }] of Object.entries(runs)) {
  console.log(`\n${title}`);
  for (const order of [
    { item: "bell", cents: 900 },
    { item: "bicycle", cents: 80_000 },
  ]) {
    const headers = { "content-type": "application/json" };
    const response = await fetch(`${url}/orders`, {
      method: "POST",
      headers,
      body: JSON.stringify(order),
    });
    console.log(`  POST /orders -> ${response.status} ${await response.text()}`);
  }
  console.log(`  GET  /orders -> ${await (await fetch(`${url}/orders`)).text()}`);
}

for (const { app } of Object.values(runs)) await app.dispose();
console.log("\nBoth stopped cleanly: first the server, then the database.");
