import type { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import type { Application } from "./application.js";
import { logError, logger } from "./errors.js";
import { hasHooks, setHidden, SHUTDOWN_HOOKS } from "./hooks.js";
import type { Host } from "./host.js";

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

  /** Must come before Nest's first shutdown hook. */
  constructor(application: Application) {
    this.#application = application;
    for (const host of application.hosts) this.#postponed.set(host, providersBelow(host));
    for (const provider of [...this.#postponed.values()].flat()) setHidden(provider, true);
  }

  /** A closed server has no connections left, but a handler outlives a client that has left. */
  async waitForHandlers(): Promise<void> {
    const { hosts } = this.#application;
    const timeoutMs = Math.max(0, ...hosts.map(({ definition }) => definition.stopTimeoutMs));
    const left = await this.#application.untilIdle(timeoutMs);
    if (left)
      logger.warn(
        `Closing with ${left} handler(s) still running after stopTimeoutMs (${timeoutMs} ms).`,
      );
  }

  /** Everything runs, whatever fails. The first failure is thrown, and the others are logged. */
  async finish(signal?: string): Promise<void> {
    const failures: unknown[] = [];
    async function attempt(step: () => unknown): Promise<void> {
      try {
        await step();
      } catch (error) {
        failures.push(error);
      }
    }
    for (const [host, providers] of this.#postponed) {
      this.#postponed.delete(host);
      await attempt(() => host.container.dispose());
      const stillNeeded = new Set([...this.#postponed.values()].flat());
      const due = providers.filter((provider) => !stillNeeded.has(provider));
      for (const provider of due) setHidden(provider, false);
      const instances = new Set(due.flatMap(instancesOf).filter(hasHooks));
      for (const hook of SHUTDOWN_HOOKS) {
        const args = hook === "onModuleDestroy" ? [] : [signal];
        for (const instance of instances) await attempt(() => instance[hook]?.(...args));
      }
    }
    failures.slice(1).forEach(logError);
    if (failures.length) throw failures[0];
  }
}
