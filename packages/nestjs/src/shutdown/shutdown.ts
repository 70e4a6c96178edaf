import { isObject } from "../../../core/src/internal.js";
import { classOf } from "../startup/exposures.js";
import type { Application } from "../startup/application.js";
import { logError, logger } from "../errors.js";
import { hasHooks, setHidden, SHUTDOWN_HOOKS, type Hooks } from "../nest/hooks.js";
import type { Host } from "../startup/host.js";
import { injectedBelow, injectedInto, type Wrapper as Provider } from "../nest/nest-graph.js";
import { after } from "../timing.js";
import { waitForWork } from "./running-work.js";

const instancesOf = (provider: Provider): unknown[] =>
  provider.isTransient
    ? provider.getStaticTransientInstances().map((found) => found?.instance)
    : [provider.instance];

const providerOf = ({ provider }: Host): Provider => provider;

const hasDisposer = (made: unknown): boolean =>
  isObject(made) && (Symbol.dispose in made || Symbol.asyncDispose in made);

/**
 * The providers that a container may use while it is disposed. Under `withConfig` that is what its
 * disposable objects were given: the rest stop just when they would without specwire.
 */
function providersGiven(host: Host): Provider[] {
  const { control, supplies } = host;
  const { graph, config } = control;
  const disposable = [...graph.reach(config.plan.fieldIds, ({ deps }) => deps)].filter((id) => {
    const node = graph.node(id);
    if (!node.kind.makes || !control.isBuilt(id)) return false;
    const made: unknown = host.builtAt(id) ?? classOf(node)?.prototype;
    return node.recipe?.options.dispose ?? hasDisposer(made);
  });
  const used = graph.reach(disposable, ({ deps }) => deps);
  return [...supplies.byId].flatMap(([id, { member, source }]) =>
    source && (used.has(id) || !member?.definition.isOwn) ? source : [],
  );
}

/**
 * Those providers and all that they need, dependents first. The class of their module counts too:
 * TypeORM's and Mongoose's close the connection there.
 */
function providersBelow(host: Host): Provider[] {
  const own = host.members.filter(({ definition }) => definition.isOwn);
  const seen = new Set<Provider>(own.flatMap(({ exposed }) => [...exposed.keys()]));
  const ownModules = new Set(own.map(({ module }) => module));
  const dependenciesFirst: Provider[] = [];
  function visit(provider: Provider): void {
    if (seen.has(provider)) return;
    seen.add(provider);
    injectedInto(provider).forEach(visit);
    const { host: module } = provider;
    if (module && !ownModules.has(module))
      dependenciesFirst.push(...[module.getProviderByKey<unknown>(module.metatype) ?? []].flat());
    dependenciesFirst.push(provider);
  }
  [providerOf(host), ...providersGiven(host)].forEach(visit);
  return [...new Set(dependenciesFirst)].reverse();
}

/** One that needs the container in turn stops before it, as other providers do. */
const outlasts = (provider: Provider, host: Host): boolean =>
  !provider.isAlias &&
  instancesOf(provider).some(hasHooks) &&
  !injectedBelow(provider).has(providerOf(host));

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
    this.#timeoutMs = Math.max(0, ...application.hosts.map(({ options }) => options.stopTimeoutMs));
    const hostProviders = application.hosts.map(providerOf);
    const hostsIn = ({ below }: { below: Provider[] }) =>
      hostProviders.filter((provider) => below.includes(provider)).length;
    // A container comes before those whose objects it was given.
    const inOrder = application.hosts
      .map((host) => ({ host, below: providersBelow(host) }))
      .sort((a, b) => hostsIn(b) - hostsIn(a));
    for (const { host, below } of inOrder)
      this.#postponed.set(
        host,
        below.filter((provider) => outlasts(provider, host)),
      );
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
    await waitForWork(this.#application.hosts, this.#timeoutMs);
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
