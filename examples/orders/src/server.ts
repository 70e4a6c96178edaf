import Fastify, { type FastifyInstance } from "fastify";

export function createServer(): FastifyInstance {
  const server = Fastify({ logger: { level: "error" } });
  // A connection that is kept alive after its last answer would hold the shutdown up.
  server.addHook("onSend", (_, reply, __, done) => {
    if (!server.server.listening) reply.header("connection", "close");
    done();
  });
  return server;
}
