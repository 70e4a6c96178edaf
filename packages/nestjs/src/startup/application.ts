import type { ModulesContainer } from "@nestjs/core";
import type { Assembly } from "./assembly.js";
import { warnOfSplitSharing } from "./features.js";
import type { Host } from "./host.js";
import { endsWithin } from "../timing.js";

const applications = new WeakMap<ModulesContainer, Application>();

/** The containers of one Nest application, and the count of its handlers that are running. */
export class Application {
  readonly assemblies: Assembly[] = [];
  /** The newest first. */
  hosts: readonly Host[] = [];
  /** Those that have `around`, and the others whose fields reach a `current`. */
  aroundHosts: readonly Host[] = [];
  currentHosts: readonly Host[] = [];
  hasRequestScoped = false;
  /** False where specwire came with a lazily loaded module, after Nest had made the routes. */
  seesRoutes = false;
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
    for (const other of this.hosts)
      warnOfSplitSharing(other.control.config, host.control.config, this);
    this.hosts = [host, ...this.hosts];
    this.update();
  }

  /** After a failed start. */
  remove(assembly: Assembly): void {
    assembly.hasFailed = true;
    this.assemblies.splice(this.assemblies.indexOf(assembly), 1);
    this.hosts = this.hosts.filter((host) => host !== assembly.host);
    this.update();
  }

  update(): void {
    const { hosts } = this;
    this.aroundHosts = hosts.filter(({ options }) => options.around);
    this.currentHosts = hosts.filter(({ options, usesCurrent }) => usesCurrent && !options.around);
    this.hasRequestScoped = hosts.some(({ hasRequestScoped }) => hasRequestScoped);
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
