import { fail, type Task } from "../../../core/src/internal.js";
import { nameOf, scopeInputsOf, streamIn, warnIfAnswered, type Call } from "./call.js";
import { forNest, logError } from "../errors.js";
import { infoIn, scopesAbove, shareWithFields, subscriptionIn } from "./graphql.js";
import { OpenScope } from "./open-scope.js";
import { sharedScopes, type SharedScopes } from "./provider-scopes.js";
import { RequestScopes } from "./request-scopes.js";
import {
  fateAfter,
  stageAfter,
  type Fate,
  type Setback,
  type Settled,
  type Stage,
  type Step,
} from "./run-states.js";
import { beginHandler } from "./served.js";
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

/** One handler in its scopes: it opens or joins them, commits them, and lets go of them. See run-states.ts. */
export class Run {
  readonly #scopes: RequestScopes;
  /** The same, where providers opened them. */
  readonly #shared: SharedScopes | undefined;
  readonly #response: Response | undefined;
  /** Another handler has decided whether these scopes commit, so this one is there to read. */
  readonly #isLate: boolean;
  readonly #task: Task;
  #stage: Stage = "open";
  #fate: Fate;
  #rollingBack: Promise<unknown> | undefined;

  constructor(readonly call: Call) {
    const { type, args } = call;
    const { application } = call.route;
    const shared = application.hasRequestScoped ? sharedScopes(type, args) : undefined;
    const isField = type === "graphql" && !!infoIn(args).path?.prev;
    const above = isField ? scopesAbove(args) : undefined;
    if (shared && !isField && takesOver(shared, call)) this.#shared = shared;
    const scopes = above ?? this.#shared ?? new RequestScopes();
    this.#scopes = scopes;
    this.#fate = above ? "discard" : "commit";
    this.#isLate = !!above || !!this.#shared?.isDecided;
    scopes.hold();
    this.#task = beginHandler(application);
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
      if (!this.#scopes.has(host)) this.#scopes.add(new OpenScope(host, scopeInputsOf(host, call)));
  }

  get hasEnded(): boolean {
    return this.#stage === "ended" || this.#stage === "outlasted";
  }

  get hasOneAnswer(): boolean {
    return this.#stage === "answered";
  }

  get #isHandlerRunning(): boolean {
    return this.#stage === "handling" || this.#stage === "outlasted";
  }

  get hasCommits(): boolean {
    return this.#fate === "commit" && this.#scopes.hasCommits;
  }

  enter<T>(work: () => T): T {
    const scopes = this.#scopes;
    return this.#task.enter(() => (this.#isLate ? scopes.enterToRead(work) : scopes.enter(work)));
  }

  /** What to give Nest for a handler's result. */
  adapt(result: unknown): unknown {
    const { type, args } = this.call;
    return type === "graphql" ? subscriptionIn(this.#scopes, args, result) : result;
  }

  /** Gives a promise if the step ends the run, and there is a commit or rollback to wait for. */
  #take(step: Step): Promise<void> | undefined {
    const before = this.#stage;
    this.#stage = stageAfter(before, step);
    return this.#stage === "ended" && before !== "ended" ? this.#finish() : undefined;
  }

  #suffer(setback: Setback): void {
    this.#fate = fateAfter(this.#fate, setback);
    if (this.#shared && this.#fate !== "commit") this.#shared.isDecided = true;
  }

  /**
   * Frees the locks and connections of an attempt that will not commit, since a retry or an exception
   * filter may be about to wait for them. Interceptors may still use what is no transaction, and
   * request-scoped providers, which a filter can inject, hold on to theirs.
   */
  #rollBack(what: "transactions" | "everything"): Promise<unknown> | undefined {
    const shared = this.#shared;
    // The other fields of a GraphQL operation may be reading there.
    if (this.#isHandlerRunning || this.#isLate || (shared && this.call.type === "graphql"))
      return undefined;
    const rollBack = () => this.#scopes.rollBack(shared ? "transactions" : what);
    return (this.#rollingBack = this.#rollingBack?.then(rollBack) ?? rollBack());
  }

  /** The handler has failed, and an interceptor may go on to catch that. */
  attemptFailed(): Promise<unknown> | undefined {
    this.#suffer("giveUp");
    return this.#rollBack("transactions");
  }

  /** An interceptor calls the handler again. An attempt that it has given up on must not commit. */
  handlerRepeated(isGivenUp: boolean): Promise<unknown> | undefined {
    if (isGivenUp || this.#isHandlerRunning) this.#suffer("giveUp");
    this.#suffer("repeat");
    return this.#fate === "commit" ? undefined : this.#rollBack("everything");
  }

  handlerBegan(): void {
    void this.#take("handle");
  }

  handlerSettled(how: Settled): void {
    // Nest will not subscribe to an Observable now, so its work is not done.
    if (this.hasEnded && how === "unanswered") this.#suffer("giveUp");
    this.#take(how)?.catch(logError);
    if (!this.hasEnded && this.#fate === "replaced") void this.#rollBack("everything");
  }

  /** Gives a promise if there is a commit to wait for. */
  succeed(answer: unknown): Promise<void> | undefined {
    const committing = this.#take("end");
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
    this.#suffer("fail");
    return this.#take("end");
  }

  /** The client has left. That cuts a stream short, but not a handler that runs to its end anyway. */
  cancel(): void {
    if (this.#stage === "open") this.#suffer("giveUp");
    this.#take("end")?.catch(logError);
  }

  /** Of the handlers that share scopes, the last to end commits them, unless one has failed. */
  #claimCommit(): boolean {
    const shared = this.#shared;
    if (!shared) return true;
    if (--shared.running || shared.isDecided) return false;
    shared.isDecided = true;
    return true;
  }

  #finish(): Promise<void> | undefined {
    const decides = this.#claimCommit();
    if (decides && this.hasCommits) return this.#commit();
    if (decides && this.#fate === "commit") this.#scopes.seal();
    const releasesAll = this.#fate === "failed" || this.#fate === "replaced";
    const rollingBack = releasesAll ? this.#rollBack("everything") : undefined;
    // Only a failure waits for it: the answer of another attempt need not.
    if (rollingBack && this.#fate === "failed") return rollingBack.then(() => this.#letGo());
    this.#letGo();
    return undefined;
  }

  async #commit(): Promise<void> {
    warnIfAnswered(this.call);
    try {
      await this.#scopes.commit();
    } catch (error) {
      this.#suffer("fail");
      await this.#rollBack("everything");
      throw forNest(error);
    } finally {
      this.#letGo();
    }
  }

  #letGo(): void {
    const { type } = this.call;
    const scopes = this.#scopes;
    if (type === "http" && this.#fate !== "failed") this.#shared?.skipAnswer?.();
    if (this.#response) whenClosed(this.#response, () => scopes.release());
    // The resolvers of the fields below begin in this turn, and join these scopes.
    else if (type === "graphql") setImmediate(() => scopes.release());
    else scopes.release();
    this.#task.end();
  }
}
