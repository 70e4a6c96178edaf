import type { EventEmitter } from "node:events";
import type { HttpAdapterHost } from "@nestjs/core";
import { link, type Response } from "./responses.js";

interface Fastify {
  readonly server: EventEmitter;
  addHook(
    name: "onRequest",
    hook: (request: { raw: object }, reply: { raw: Response }, done: () => void) => void,
  ): void;
}

/** Nest gives providers and resolvers only the request, and Fastify's does not lead to its response. */
export function linkFastifyResponses({ httpAdapter }: HttpAdapterHost): void {
  if (httpAdapter?.getType() !== "fastify") return;
  const fastify = httpAdapter.getInstance<Fastify>();
  // Middleware runs before any hook added now, and `inject()` goes past the server: hence both.
  fastify.server.prependListener("request", link);
  fastify.addHook("onRequest", (request, reply, done) => {
    link(request.raw, reply.raw);
    done();
  });
}
