import type { ModulesContainer } from "@nestjs/core";
import type { Host } from "./host.js";
import { endsWithin } from "./timing.js";

const applications = new WeakMap<ModulesContainer, Application>();

/** The containers of one Nest application, and the count of its handlers that are running. */
export class Application {
  /** The newest first, so that a container comes before those whose objects it was given. */
  readonly hosts: Host[] = [];
  /** Those whose exposed fields reach a `current`. */
  readonly currentHosts: Host[] = [];
  hasRequestScoped = false;
  #running = 0;
  #onIdle: (() => void)[] = [];

  static find(modules: ModulesContainer): Application | undefined {
    return applications.get(modules);
  }

  static of(modules: ModulesContainer): Application {
    const application = applications.get(modules) ?? new Application();
    applications.set(modules, application);
    return application;
  }

  add(host: Host): void {
    this.hosts.unshift(host);
    if (host.usesCurrent) this.currentHosts.unshift(host);
    this.hasRequestScoped ||= host.hasRequestScoped;
  }

  handlerBegan(): void {
    this.#running++;
  }

  handlerEnded(): void {
    if (--this.#running || !this.#onIdle.length) return;
    for (const wake of this.#onIdle.splice(0)) wake();
  }

  /** Gives the number of handlers that were still running when the time was up. */
  async untilIdle(timeoutMs: number): Promise<number> {
    if (!this.#running) return 0;
    await endsWithin(new Promise<void>((wake) => this.#onIdle.push(wake)), timeoutMs);
    return this.#running;
  }
}
