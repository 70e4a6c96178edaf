import type { ModulesContainer } from "@nestjs/core";
import { warnOfSplitSharing } from "./features.js";
import type { Host } from "./host.js";

const applications = new WeakMap<ModulesContainer, Application>();

/** The containers of one Nest application. */
export class Application {
  /** The newest first. */
  hosts: readonly Host[] = [];
  /** Those that have `around`, and the others whose fields reach a `current`. */
  aroundHosts: readonly Host[] = [];
  currentHosts: readonly Host[] = [];
  hasRequestScoped = false;
  /** False where specwire came with a lazily loaded module, after Nest had made the routes. */
  seesRoutes = false;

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
  remove(failed: Host | undefined): void {
    this.hosts = this.hosts.filter((host) => host !== failed);
    this.update();
  }

  update(): void {
    const { hosts } = this;
    this.aroundHosts = hosts.filter(({ options }) => options.around);
    this.currentHosts = hosts.filter(({ options, usesCurrent }) => usesCurrent && !options.around);
    this.hasRequestScoped = hosts.some(({ hasRequestScoped }) => hasRequestScoped);
  }
}
