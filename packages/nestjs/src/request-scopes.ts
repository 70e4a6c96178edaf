import type { Host, OpenScope } from "./host.js";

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

  has(host: Host): boolean {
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
    return scopes[from].enter(from + 1 === scopes.length ? work : () => this.enter(work, from + 1));
  }

  get hasCommits(): boolean {
    return this.#scopes.some((scope) => scope.hasCommits);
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
