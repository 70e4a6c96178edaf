import { fail } from "../../../core/src/internal.js";
import { nameOf, scopeInputsOf, streamIn, warnIfAnswered, type Call } from "./call.js";
import { forNest, logError } from "../errors.js";
import { infoIn, scopesAbove, shareWithFields, subscriptionIn } from "../transports/graphql.js";
import { sharedScopes, type SharedScopes } from "./provider-scopes.js";
import { RequestScopes } from "./request-scopes.js";
import { whenClosed, type Response } from "../transports/responses.js";
import { responseIn } from "../transports/transports.js";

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

type Outcome = "succeeded" | "failed" | "cancelled";

/** One handler in its scopes: it opens or joins them, commits them, and lets go of them. */
export class Run {
  readonly #scopes: RequestScopes;
  /** The same, where providers opened them. */
  #shared: SharedScopes | undefined;
  #response: Response | undefined;
  /** Another handler has decided whether these scopes commit, so this one is there to read. */
  readonly #isLate: boolean;
  #mayCommit = true;
  #isGivenUp = false;
  #isRetried = false;
  #rollingBack: Promise<unknown> | undefined;
  #isHandlerPending = false;
  #outcome: Outcome | undefined;
  /** Whether the handler, inside interceptors, has given a value that is not an Observable. */
  hasOneAnswer = false;

  constructor(readonly call: Call) {
    const { type, args } = call;
    const { application } = call.route;
    const shared = application.hasRequestScoped ? sharedScopes(type, args) : undefined;
    const isField = type === "graphql" && !!infoIn(args).path?.prev;
    const above = isField ? scopesAbove(args) : undefined;
    if (shared && !isField && takesOver(shared, call)) this.#shared = shared;
    const scopes = above ?? this.#shared ?? new RequestScopes();
    this.#scopes = scopes;
    this.#mayCommit = !above;
    this.#isLate = !!above || !!this.#shared?.isDecided;
    scopes.hold();
    application.handlerBegan();
    if (this.#shared) this.#shared.running++;
    else if (!isField) this.#response = responseIn(type, args);
    if (shared && shared !== scopes) scopes.keepOpen(shared);
    if (type === "graphql" && !isField) shareWithFields(args, scopes);
    try {
      this.#openScopes();
    } catch (error) {
      void this.fail();
      throw error;
    }
  }

  #openScopes(): void {
    const { call } = this;
    for (const host of call.route.application.currentHosts)
      if (!this.#scopes.has(host)) this.#scopes.add(host.open(scopeInputsOf(host, call)));
  }

  get hasEnded(): boolean {
    return !!this.#outcome;
  }

  get hasCommits(): boolean {
    return this.#mayCommit && this.#scopes.hasCommits;
  }

  enter<T>(work: () => T): T {
    return this.#isLate ? this.#scopes.enterToRead(work) : this.#scopes.enter(work);
  }

  /** What to give Nest for a handler's result. */
  adapt(result: unknown): unknown {
    const { type, args } = this.call;
    return type === "graphql" ? subscriptionIn(this.#scopes, args, result) : result;
  }

  #forbidCommit(): void {
    this.#mayCommit = false;
    this.#isGivenUp = true;
    if (this.#shared) this.#shared.isDecided = true;
  }

  /**
   * Frees the locks and connections of an attempt that will not commit, since a retry or an exception
   * filter may be about to wait for them. Interceptors may still use what is no transaction, and
   * request-scoped providers, which a filter can inject, hold on to theirs.
   */
  #rollBack(what: "transactions" | "everything"): Promise<unknown> | undefined {
    const shared = this.#shared;
    // The other fields of a GraphQL operation may be reading there.
    if (this.#isHandlerPending || this.#isLate || (shared && this.call.type === "graphql"))
      return undefined;
    const rollBack = () => this.#scopes.rollBack(shared ? "transactions" : what);
    return (this.#rollingBack = this.#rollingBack?.then(rollBack) ?? rollBack());
  }

  /** The handler has failed, and an interceptor may go on to catch that. */
  attemptFailed(): Promise<unknown> | undefined {
    this.#forbidCommit();
    return this.#rollBack("transactions");
  }

  /** An interceptor calls the handler again. An attempt that it has given up on must not commit. */
  handlerRepeated(isGivenUp: boolean): Promise<unknown> | undefined {
    if (isGivenUp || this.#isHandlerPending) this.#forbidCommit();
    this.#isRetried = this.#isGivenUp;
    return this.#isRetried ? this.#rollBack("everything") : undefined;
  }

  handlerBegan(): void {
    this.#isHandlerPending = true;
  }

  /** A handler may outlast its interceptors, as after a timeout. The run then ends here. */
  handlerSettled(hasOneAnswer: boolean): void {
    this.#isHandlerPending = false;
    this.hasOneAnswer = hasOneAnswer;
    if (this.#isRetried) void this.#rollBack("everything");
    if (!this.#outcome) return;
    // Nest will not subscribe to an Observable now, so its work is not done.
    if (!hasOneAnswer) this.#forbidCommit();
    this.#finish()?.catch(logError);
  }

  /** Gives a promise if there is a commit to wait for. */
  succeed(answer: unknown): Promise<void> | undefined {
    const committing = this.#end("succeeded");
    const stream = committing && streamIn(answer);
    if (!stream) return committing;
    // Nest listens to a stream only once it has it, and an error that nobody hears ends the process.
    let missed: Error | undefined;
    stream.on("error", (error) => (missed = error));
    return committing.then(
      // Some versions of Nest would wait for ever on a stream that has already failed.
      () => void (missed && setImmediate(() => stream.emit("error", missed))),
      (error: unknown) => {
        stream.destroy();
        throw error;
      },
    );
  }

  /** Gives a promise if there is a rollback to wait for. It never rejects. */
  fail(): Promise<void> | undefined {
    this.#forbidCommit();
    return this.#end("failed");
  }

  /** The client has left. That cuts a stream short, but not a handler that runs to its end anyway. */
  cancel(): void {
    if (!this.#isHandlerPending && !this.hasOneAnswer) this.#forbidCommit();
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
    if (this.#mayCommit) this.#scopes.seal();
    const rollingBack = this.#outcome === "failed" ? this.#rollBack("everything") : undefined;
    if (rollingBack) return rollingBack.then(() => this.#letGo());
    this.#letGo();
    return undefined;
  }

  async #commit(): Promise<void> {
    warnIfAnswered(this.call);
    try {
      await this.#scopes.commit();
    } catch (error) {
      this.#outcome = "failed";
      await this.#rollBack("everything");
      throw forNest(error);
    } finally {
      this.#letGo();
    }
  }

  #letGo(): void {
    const { route, type } = this.call;
    const scopes = this.#scopes;
    if (type === "http" && this.#outcome !== "failed") this.#shared?.skipAnswer?.();
    if (this.#response) whenClosed(this.#response, () => scopes.release());
    // The resolvers of the fields below begin in this turn, and join these scopes.
    else if (type === "graphql") setImmediate(() => scopes.release());
    else scopes.release();
    route.application.handlerEnded();
  }
}
