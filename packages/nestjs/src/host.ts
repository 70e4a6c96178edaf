import { Logger, type OnApplicationShutdown, type OnModuleInit } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import {
  isObject,
  type Config,
  type Container,
  type InputValues,
} from "../../core/src/internal.js";

interface Response {
  readonly closed?: boolean;
  readonly destroyed?: boolean;
  once(event: "close", listener: () => void): unknown;
}

/** Express links a request to its response, and a GraphQL context holds such a request. */
interface Request {
  readonly res?: Response;
  readonly req?: Request;
}

interface Fastify {
  addHook(
    name: "onRequest",
    hook: (request: object, reply: { raw: Response }, done: () => void) => void,
  ): void;
}

/** Ties a container to one Nest application, and its scopes to that application's requests. */
export class Host implements OnModuleInit, OnApplicationShutdown {
  readonly #fastifyResponses = new WeakMap<object, Response>();
  readonly #adapterHost: HttpAdapterHost | undefined;

  /** Without `adapterHost`, it does not look at requests. */
  constructor(
    readonly container: Container<Config>,
    adapterHost?: HttpAdapterHost,
  ) {
    this.#adapterHost = adapterHost;
  }

  onModuleInit(): void {
    const adapter = this.#adapterHost?.httpAdapter;
    if (adapter?.getType() !== "fastify") return;
    adapter.getInstance<Fastify>().addHook("onRequest", (request, reply, done) => {
      this.#fastifyResponses.set(request, reply.raw);
      done();
    });
  }

  /** Nest calls this after its HTTP server has closed, so no request loses its objects. */
  onApplicationShutdown(): Promise<void> {
    return this.container.dispose();
  }

  #responseOf(request: Request | undefined): Response | undefined {
    if (!isObject(request)) return undefined;
    return (
      this.#fastifyResponses.get(request) ??
      (request.res?.once ? request.res : this.#responseOf(request.req))
    );
  }

  openScope(request: Request | undefined, inputs?: InputValues): Container<Config> {
    const scope = this.container.createScope(inputs);
    const dispose = () =>
      void scope.dispose().catch((error: unknown) => new Logger("specwire").error(error));
    const response = this.#responseOf(request);
    // "close" comes both when the response ends and when the client leaves.
    if (response?.closed || response?.destroyed) dispose();
    else response?.once("close", dispose);
    return scope;
  }
}
