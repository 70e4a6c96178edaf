import type { FastifyRequest } from "fastify";
import type { Container } from "specwire";
import type { AppConfig } from "./config.js";
import { PaymentDeclined, type NewOrder } from "./domain/orders.js";

/** Each tenant's scope, by name. */
export type Tenants = ReadonlyMap<string, Container<AppConfig>>;

interface OfTenant {
  Params: { tenant: string };
}

const body = {
  type: "object",
  required: ["item", "cents"],
  properties: {
    item: { type: "string", pattern: "^[^\\u0000]{1,200}$" },
    cents: { type: "integer", minimum: 1, maximum: 2 ** 31 - 1 },
  },
};

export function addOrderRoutes({ config }: Container<AppConfig>, tenants: Tenants): void {
  const { server, infra, orders } = config;

  function inRequest<T>(request: FastifyRequest<OfTenant>, work: () => Promise<T>): Promise<T> {
    // A real service takes the tenant from the user's credentials, and not from the URL alone.
    const tenant = tenants.get(request.params.tenant);
    if (!tenant) throw Object.assign(new Error("There is no such tenant."), { statusCode: 404 });
    return tenant.withScope({ requestId: request.id }, work);
  }

  server.post<OfTenant & { Body: NewOrder }>(
    "/:tenant/orders",
    { schema: { body } },
    async (request, reply) => {
      try {
        const order = await inRequest(request, async () => {
          const transactions = await infra.currentTransactions();
          return transactions.atomically(() => orders.service.place(request.body));
        });
        // Only now, so that a 201 always means that the order is stored.
        reply.code(201);
        return order;
      } catch (error) {
        if (!(error instanceof PaymentDeclined)) throw error;
        reply.code(402);
        return { error: error.message };
      }
    },
  );

  server.get<OfTenant>("/:tenant/orders", (request) =>
    inRequest(request, () => orders.store.all()),
  );
}

/** Runs every module's checks for every tenant. */
export function addHealthRoute({ config }: Container<AppConfig>, tenants: Tenants): void {
  const { server, checks } = config;

  server.get("/health", async (request, reply) => {
    const results: Record<string, "ok" | "failed"> = {};
    for (const [name, tenant] of tenants) {
      for (const check of checks) {
        try {
          await tenant.withScope({ requestId: request.id }, () => check.run());
          results[`${name}.${check.name}`] = "ok";
        } catch (error) {
          request.log.error(error);
          results[`${name}.${check.name}`] = "failed";
          reply.code(503);
        }
      }
    }
    return results;
  });
}
