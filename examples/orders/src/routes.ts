import type { Container } from "specwire";
import type { OrdersConfig } from "./config.js";
import { PaymentDeclined, type NewOrder } from "./domain/orders.js";

const body = {
  type: "object",
  required: ["item", "cents"],
  properties: {
    item: { type: "string", pattern: "^[^\\u0000]{1,200}$" },
    cents: { type: "integer", minimum: 1, maximum: 2 ** 31 - 1 },
  },
};

/** Each request is a scope with one transaction. Leaving the scope without a commit rolls it back. */
export function addRoutes(app: Container<OrdersConfig>): void {
  const { server } = app.config;

  server.post<{ Body: NewOrder }>("/orders", { schema: { body } }, async (request, reply) => {
    await using scope = app.createScope({ requestId: request.id });
    const [service, transaction] = await scope.resolve((c) => [c.service, c.storage.transaction]);
    try {
      const order = await service.place(request.body);
      // Before the answer, so that a 201 always means that the order is stored.
      await transaction.commit();
      reply.code(201);
      return order;
    } catch (error) {
      if (!(error instanceof PaymentDeclined)) throw error;
      reply.code(402);
      return { error: error.message };
    }
  });

  server.get("/orders", async (request) => {
    await using scope = app.createScope({ requestId: request.id });
    const store = await scope.resolve((c) => c.storage.orders);
    return await store.all();
  });
}
