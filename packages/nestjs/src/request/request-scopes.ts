import type { OpenScope } from "./open-scope.js";
import type { ServedContainer } from "./served.js";

/** The scopes of one request, at most one for each container. They close when nothing holds them. */
export class RequestScopes {
  readonly #scopes: OpenScope[] = [];
  #holds = 0;
  #onClose: (() => void)[] | undefined;
  isClosed = false;

  add(scope: OpenScope): void {
    this.#scopes.push(scope);
    this.isClosed = false;
  }

  has(host: ServedContainer): boolean {
    return this.#scopes.some((scope) => scope.host === host);
  }

  get isEmpty(): boolean {
    return !this.#scopes.length;
  }

  hold(): void {
    this.#holds++;
  }

  release(): void {
    if (!--this.#holds) this.close();
  }

  /** Keeps other scopes open for as long as these are. */
  keepOpen(other: RequestScopes): void {
    other.hold();
    (this.#onClose ??= []).push(() => other.release());
  }

  /** Runs the work with these as the scopes that `current` reads. */
  enter<T>(work: () => T, from = 0): T {
    const scopes = this.#scopes;
    if (from === scopes.length) return work();
    const inner = from + 1 === scopes.length ? work : () => this.enter(work, from + 1);
    return scopes[from].control.enter(inner);
  }

  /** The same, for a GraphQL field or event, which may read a transaction that has committed. */
  enterToRead<T>(work: () => T): T {
    const last = this.#scopes.at(-1);
    if (!last) return work();
    // Code can be past the seal of only one scope.
    for (const scope of this.#scopes) if (scope !== last) scope.control.setSealed(false);
    return this.enter(() => last.control.enterPastSeal(work));
  }

  get hasCommits(): boolean {
    return this.#scopes.some(({ control }) => control.hasCommits);
  }

  /** From now on, work that nobody awaited is refused a transaction. */
  seal(): void {
    for (const { control } of this.#scopes) control.setSealed(true);
  }

  /** Gives a promise if there is anything to release. The scopes stay open. */
  rollBack(what: Parameters<OpenScope["rollBack"]>[0]): Promise<unknown> | undefined {
    this.seal();
    const busy = this.#scopes.filter(({ control }) => control.hasWork);
    if (!busy.length) return undefined;
    return Promise.all(busy.map((scope) => scope.rollBack(what)));
  }

  async commit(): Promise<void> {
    for (const scope of this.#scopes) await scope.commit();
  }

  protected get isHeld(): boolean {
    return this.#holds > 0;
  }

  protected close(): void {
    this.isClosed = true;
    for (let scope; (scope = this.#scopes.shift());) scope.dispose();
    if (this.#onClose) for (const release of this.#onClose.splice(0)) release();
  }
}
