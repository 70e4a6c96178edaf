import { fileURLToPath } from "node:url";
import type { Container, Draft, Inputs } from "specwire";
import { bootstrap } from "specwire/node";
import { AppConfig } from "./config.js";
import { addHealthRoute, addOrderRoutes, type Tenants } from "./routes.js";

const inProject = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));

/** A tenant's scope holds its database, and stays open until the application is disposed. */
async function openTenants(app: Container<AppConfig>): Promise<Tenants> {
  const tenants = new Map<string, Container<AppConfig>>();
  for (const tenant of new Set(app.config.tenants)) {
    const scope = app.createScope({ tenant }, { name: "tenant" });
    // A database that cannot be opened should fail the start, and not the first request.
    await scope.resolve((c) => c.infra.db);
    tenants.set(tenant, scope);
  }
  return tenants;
}

export async function serve(
  inputs?: Inputs<AppConfig>,
  perturb?: (config: Draft<AppConfig>) => void,
) {
  const app = await bootstrap(AppConfig, {
    files: [inProject("settings.yaml"), { path: inProject("local.yaml"), optional: true }],
    inputs,
    perturb,
    start: (c) => [c.server, c.orders.service],
    // The server waits for its connections, and the container for handlers whose client has left.
    drain: (container) => container.config.server.close().then(() => container.drain()),
    signals: true,
    stopTimeoutMs: 20_000,
  });
  try {
    const tenants = await openTenants(app);
    addOrderRoutes(app, tenants);
    addHealthRoute(app, tenants);
    const url = await app.config.server.listen({ host: "127.0.0.1", port: app.config.port });
    return { app, url };
  } catch (error) {
    await app.dispose();
    throw error;
  }
}
