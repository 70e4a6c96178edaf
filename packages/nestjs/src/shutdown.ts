import type { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import type { Application } from "./application.js";
import { logError, logger } from "./errors.js";
import { hasHooks, setHidden, SHUTDOWN_HOOKS, type Hooks } from "./hooks.js";
import type { Host } from "./host.js";
import { after } from "./timing.js";

type Provider = InstanceWrapper<unknown>;

const instancesOf = (provider: Provider): unknown[] =>
  provider.isTransient
    ? provider.getStaticTransientInstances().map((found) => found?.instance)
    : [provider.instance];

/**
 * The providers with hooks that a container was given or that those need, dependents first. The
 * class of their module counts too: TypeORM's and Mongoose's close the connection there.
 */
function providersBelow(host: Host): Provider[] {
  const seen = new Set<Provider>();
  const dependenciesFirst: Provider[] = [];
  function visit(provider: Provider | undefined): void {
    if (!provider || seen.has(provider)) return;
    seen.add(provider);
    provider.getCtorMetadata()?.forEach(visit);
    provider.getPropertiesMetadata()?.forEach(({ wrapper }) => visit(wrapper));
    const moduleClass = provider.host?.getProviderByKey<unknown>(provider.host.metatype);
    dependenciesFirst.push(...(moduleClass ? [moduleClass] : []), provider);
  }
  visit(host.module.getProviderByKey(host.definition.hostToken));
  return [...new Set(dependenciesFirst)]
    .filter((provider) => !provider.isAlias && instancesOf(provider).some(hasHooks))
    .reverse();
}

/** One `app.close()`: other providers stop, then the containers, then the providers they were given. */
export class Shutdown {
  readonly #application: Application;
  readonly #postponed = new Map<Host, Provider[]>();
  readonly #timeoutMs: number;
  readonly #failures: unknown[] = [];
  #stopWatchingServers: (() => void) | undefined;
  /** Set where the servers were late, so that the hooks which come before their closing have run. */
  #earlyHooks: Promise<void> | undefined;

  /** Must come before Nest's first shutdown hook. */
  constructor(application: Application) {
    this.#application = application;
    this.#timeoutMs = Math.max(
      0,
      ...application.hosts.map(({ definition }) => definition.stopTimeoutMs),
    );
    for (const host of application.hosts) this.#postponed.set(host, providersBelow(host));
    for (const provider of [...this.#postponed.values()].flat()) setHidden(provider, true);
  }

  /**
   * Nest closes its servers next, and they wait for their connections. A postponed hook may be what
   * ends one, such as a stream of events, so those hooks wait no longer than the handlers would.
   */
  watchServers(signal?: string): void {
    const providers = [...this.#postponed.values()].flat();
    const hooks = SHUTDOWN_HOOKS.slice(0, -1);
    if (!providers.length) return;
    this.#stopWatchingServers?.();
    this.#stopWatchingServers = after(this.#timeoutMs, () => {
      logger.warn(
        `A server is still open after stopTimeoutMs (${this.#timeoutMs} ms). Calling ${hooks.join(" and ")} of the injected providers now.`,
      );
      this.#earlyHooks ??= this.#callHooks(providers, hooks, signal);
    });
  }

  /** A closed server has no connections left, but a handler outlives a client that has left. */
  async waitForHandlers(): Promise<void> {
    this.#stopWatchingServers?.();
    const left = await this.#application.untilIdle(this.#timeoutMs);
    if (left)
      logger.warn(
        `Closing with ${left} handler(s) still running after stopTimeoutMs (${this.#timeoutMs} ms).`,
      );
  }

  /** Everything runs, whatever fails. The first failure is thrown, and the others are logged. */
  async finish(signal?: string): Promise<void> {
    await this.#earlyHooks;
    const hooks = this.#earlyHooks ? SHUTDOWN_HOOKS.slice(-1) : SHUTDOWN_HOOKS;
    for (const [host, providers] of this.#postponed) {
      this.#postponed.delete(host);
      await this.#attempt(() => host.container.dispose());
      const stillNeeded = new Set([...this.#postponed.values()].flat());
      const due = providers.filter((provider) => !stillNeeded.has(provider));
      for (const provider of due) setHidden(provider, false);
      await this.#callHooks(due, hooks, signal);
    }
    this.#failures.slice(1).forEach(logError);
    if (this.#failures.length) throw this.#failures[0];
  }

  async #callHooks(providers: Provider[], hooks: readonly (keyof Hooks)[], signal?: string) {
    const instances = new Set(providers.flatMap(instancesOf).filter(hasHooks));
    for (const hook of hooks) {
      const args = hook === "onModuleDestroy" ? [] : [signal];
      for (const instance of instances) await this.#attempt(() => instance[hook]?.(...args));
    }
  }

  async #attempt(step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      this.#failures.push(error);
    }
  }
}
