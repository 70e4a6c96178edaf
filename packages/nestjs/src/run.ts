import { Readable } from "node:stream";
import { StreamableFile } from "@nestjs/common";
import type { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { fail } from "../../core/src/internal.js";
import type { Application } from "./application.js";
import { forNest, logError, logger } from "./errors.js";
import { infoIn, scopesAbove, shareWithFields, subscriptionIn } from "./graphql.js";
import { sharedScopes, type SharedScopes } from "./provider-scopes.js";
import { RequestScopes } from "./request-scopes.js";
import { whenClosed, type Response } from "./responses.js";
import { requestFor, responseIn } from "./transports.js";

export interface Route {
  readonly application: Application;
  /** Whether Nest built the handler's class for this request. */
  readonly isRequestScoped: boolean;
}

/** One call of a handler, as Nest makes it. */
export interface Call {
  readonly route: Route;
  readonly consumer: InterceptorsConsumer;
  readonly args: unknown[];
  readonly instance: object;
  readonly callback: (...args: unknown[]) => unknown;
  readonly type: string;
}

const nameOf = ({ instance, callback }: Call): string =>
  `${instance.constructor.name}.${callback.name}`;

/** Whether a handler runs in the scopes that providers opened for its request, and so commits them. */
function takesOver(shared: SharedScopes, call: Call): boolean {
  const isUsedUp = shared.isDecided || call.type === "ws";
  if (!call.route.isRequestScoped) return !isUsedUp && !shared.isClosed;
  if (shared.isClosed)
    fail(
      "DISPOSED",
      nameOf(call),
      "its request was over, and its scope disposed, before it began.",
    );
  if (isUsedUp && shared.hasCommits && infoIn(call.args).operation?.operation !== "query")
    fail(
      "LIFETIME",
      nameOf(call),
      "its request-scoped providers serve several handlers or attempts, but their `commit` can run only once. " +
        "Reach those fields through current(c.…), which gives each handler a scope of its own.",
    );
  return call.type !== "ws";
}

const answeredEarly = new WeakSet<object>();

function warnOfEarlyAnswer(call: Call): void {
  if (answeredEarly.has(call.callback)) return;
  answeredEarly.add(call.callback);
  logger.warn(
    `${nameOf(call)} sent its answer before the commit, so a failed commit cannot fail the request. ` +
      "Return the answer, with @Res({ passthrough: true }) if you need the response.",
  );
}

function streamIn(answer: unknown): Readable | undefined {
  if (answer instanceof StreamableFile) return answer.getStream();
  return answer instanceof Readable ? answer : undefined;
}

type Outcome = "succeeded" | "failed" | "cancelled";

/** One handler in its scopes: it opens or joins them, commits them, and lets go of them. */
export class Run {
  readonly #call: Call;
  readonly #scopes: RequestScopes;
  /** The same, where providers opened them. */
  #shared: SharedScopes | undefined;
  #response: Response | undefined;
  #mayCommit = true;
  #isHandlerPending = false;
  #outcome: Outcome | undefined;
  /** Whether the handler, inside interceptors, has given a value that is not an Observable. */
  hasOneAnswer = false;

  constructor(call: Call) {
    const { type, args } = call;
    const { application } = call.route;
    const shared = application.hasRequestScoped ? sharedScopes(type, args) : undefined;
    const isField = type === "graphql" && !!infoIn(args).path?.prev;
    const above = isField ? scopesAbove(args) : undefined;
    if (shared && !isField && takesOver(shared, call)) this.#shared = shared;
    const scopes = above ?? this.#shared ?? new RequestScopes();
    this.#call = call;
    this.#scopes = scopes;
    this.#mayCommit = !above;
    scopes.hold();
    application.handlerBegan();
    if (this.#shared) this.#shared.running++;
    else if (!isField) this.#response = responseIn(type, args);
    if (shared && shared !== scopes) scopes.keepOpen(shared);
    if (type === "graphql" && !isField) shareWithFields(args, scopes);
    try {
      this.#openScopes();
    } catch (error) {
      this.fail();
      throw error;
    }
  }

  #openScopes(): void {
    const { route, consumer, args, instance, callback, type } = this.#call;
    for (const host of route.application.currentHosts) {
      if (this.#scopes.has(host)) continue;
      const { scopeInputs } = host.definition;
      let inputs;
      if (scopeInputs) {
        const context = consumer.createContext(args, instance, callback);
        context.setType(type);
        inputs = scopeInputs(requestFor(type, args, callback), context);
      }
      this.#scopes.add(host.open(inputs));
    }
  }

  get hasEnded(): boolean {
    return !!this.#outcome;
  }

  get hasCommits(): boolean {
    return this.#mayCommit && this.#scopes.hasCommits;
  }

  enter<T>(work: () => T): T {
    return this.#scopes.enter(work);
  }

  /** What to give Nest for a handler's result. */
  adapt(result: unknown): unknown {
    const { type, args } = this.#call;
    if (type !== "graphql") return result;
    const { operation, path } = infoIn(args);
    return operation?.operation === "subscription" && !path?.prev
      ? subscriptionIn(this.#scopes, result)
      : result;
  }

  forbidCommit(): void {
    this.#mayCommit = false;
    if (this.#shared) this.#shared.isDecided = true;
  }

  /** An interceptor calls the handler again. An attempt that it has given up on must not commit. */
  handlerRepeated(): void {
    if (this.#isHandlerPending) this.forbidCommit();
  }

  handlerBegan(): void {
    this.#isHandlerPending = true;
  }

  /** A handler may outlast its interceptors, as after a timeout. The run then ends here. */
  handlerSettled(hasOneAnswer: boolean): void {
    this.#isHandlerPending = false;
    this.hasOneAnswer = hasOneAnswer;
    if (!this.#outcome) return;
    // Nest will not subscribe to an Observable now, so its work is not done.
    if (!hasOneAnswer) this.forbidCommit();
    this.#finish()?.catch(logError);
  }

  /** Gives a promise if there is a commit to wait for. */
  succeed(answer: unknown): Promise<void> | undefined {
    const committing = this.#end("succeeded");
    if (!committing) return undefined;
    // Nest listens to a stream only once it has it, and an error that nobody hears ends the process.
    const stream = streamIn(answer)?.on("error", () => {});
    return stream
      ? committing.catch((error: unknown) => {
          stream.destroy();
          throw error;
        })
      : committing;
  }

  fail(): void {
    this.forbidCommit();
    void this.#end("failed");
  }

  /** The client has left. That cuts a stream short, but not a handler that runs to its end anyway. */
  cancel(): void {
    if (!this.#isHandlerPending && !this.hasOneAnswer) this.forbidCommit();
    this.#end("cancelled")?.catch(logError);
  }

  #end(outcome: Outcome): Promise<void> | undefined {
    this.#outcome = outcome;
    return this.#isHandlerPending ? undefined : this.#finish();
  }

  #finish(): Promise<void> | undefined {
    const shared = this.#shared;
    if (shared) {
      const isLast = !--shared.running;
      this.#mayCommit &&= isLast && !shared.isDecided;
      shared.isDecided ||= isLast;
    }
    if (this.hasCommits) return this.#commit();
    this.#letGo();
    return undefined;
  }

  async #commit(): Promise<void> {
    const call = this.#call;
    const isStream: unknown = Reflect.getMetadata("__sse__", call.callback);
    if (call.type === "http" && responseIn(call.type, call.args)?.headersSent && !isStream)
      warnOfEarlyAnswer(call);
    try {
      await this.#scopes.commit();
    } catch (error) {
      this.#outcome = "failed";
      throw forNest(error);
    } finally {
      this.#letGo();
    }
  }

  #letGo(): void {
    const { route, type } = this.#call;
    const scopes = this.#scopes;
    if (type === "http" && this.#outcome !== "failed") this.#shared?.skipAnswer?.();
    if (this.#response) whenClosed(this.#response, () => scopes.release());
    // The resolvers of the fields below begin in this turn, and join these scopes.
    else if (type === "graphql") setImmediate(() => scopes.release());
    else scopes.release();
    route.application.handlerEnded();
  }
}
