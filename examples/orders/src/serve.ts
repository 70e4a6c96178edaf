import type { Draft, Inputs } from "specwire";
import { bootstrap } from "specwire/node";
import { OrdersConfig } from "./config.js";
import { addRoutes } from "./routes.js";

export async function serve(
  inputs?: Inputs<OrdersConfig>,
  perturb?: (config: Draft<OrdersConfig>) => void,
) {
  const app = await bootstrap(OrdersConfig, {
    inputs,
    perturb,
    start: (c) => [c.storage.db, c.server],
    // Requests under way finish before their scopes and the database close.
    drain: ({ config }) => config.server.close(),
    signals: true,
    startTimeoutMs: 60_000,
    stopTimeoutMs: 20_000,
  });
  try {
    addRoutes(app);
    return {
      app,
      url: await app.config.server.listen({ host: "127.0.0.1", port: app.config.port }),
    };
  } catch (error) {
    await app.dispose();
    throw error;
  }
}
