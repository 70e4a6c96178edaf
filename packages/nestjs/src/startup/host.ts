import type { Module } from "@nestjs/core/injector/module.js";
import {
  Control,
  fail,
  memberAt,
  selectFields,
  SINGLETON,
  type Config,
  type Container,
  type Selection,
} from "../../../core/src/internal.js";
import { logError, logger } from "../errors.js";
import { providerFor, type Wrapper } from "../nest/nest-graph.js";
import type { OpenScope } from "../request/open-scope.js";
import { endsWithin } from "../timing.js";
import { cycleAmong } from "./cycles.js";
import type { RootOptions } from "./definition.js";
import type { Exposed, Member } from "./members.js";
import { Needs } from "./needs.js";
import type { Supplies } from "./supplies.js";
import type { Supply } from "./supply.js";

/** How an exposed field is built. */
interface Build {
  readonly address: string;
  readonly selection: Selection;
  /** What Nest must have supplied by then. */
  readonly supplies: readonly Supply[];
  /** For each of the field's `handed`, the supplies that take it. */
  readonly handed: readonly (readonly Supply[])[];
  ready?: Promise<unknown>;
}

/** Of all containers, as a cycle may pass through several. */
const buildsByProvider = new WeakMap<Wrapper, Build>();

/** The container of a root module and its features, in one Nest application. */
export class Host {
  readonly control: Control;
  readonly members: Member[] = [];
  readonly needs: Needs;
  usesCurrent: boolean;
  hasRequestScoped = false;
  hasFailed = false;
  readonly #builds = new Map<Exposed, Build>();

  /** `provider` is the one whose value this is. */
  constructor(
    readonly container: Container<Config>,
    readonly options: RootOptions,
    readonly supplies: Supplies,
    readonly provider: Wrapper,
  ) {
    const control = (this.control = new Control(container));
    supplies.keepTo(control.graph);
    this.needs = new Needs(control.graph, supplies);
    this.usesCurrent =
      !!options.isUnlisted &&
      control.config.plan.fields.some((field) => control.usesCurrent(field));
  }

  #planBuild(module: Module, { field, rest, handed }: Exposed): Build {
    const supplies = this.supplies.below([field.id], "first");
    return {
      address: field.address,
      selection: selectFields([field], ([made]) => memberAt(made, rest)),
      supplies,
      handed: handed.map(({ site, token }) =>
        supplies.filter(
          (each) =>
            each.source === providerFor(module, token) &&
            each.node.field === site.field &&
            each.node.recipe === site.recipe,
        ),
      ),
    };
  }

  /** Makes the members' fields ready to build, and refuses what Nest could never supply them. */
  async join(members: readonly Member[]): Promise<void> {
    const { control, supplies } = this;
    this.members.push(...members);
    const inUse: number[] = [];
    for (const { module, exposed, overridden } of members) {
      for (const { field, needsScope } of [...exposed.values(), ...overridden.values()]) {
        this.usesCurrent ||= control.usesCurrent(field);
        this.hasRequestScoped ||= needsScope && !this.options.around;
      }
      for (const [provider, each] of exposed) {
        const build = this.#planBuild(module, each);
        this.#builds.set(each, build);
        buildsByProvider.set(provider, build);
        this.needs.add(provider, each.field.id);
        inUse.push(each.field.id);
      }
    }
    const { config } = control;
    const handed = new Set([...this.#builds.values()].flatMap((build) => build.handed.flat()));
    const waitsOf = (provider: Wrapper) => buildsByProvider.get(provider);
    config.throwIfAny(cycleAmong(supplies.below(inUse, "ever"), waitsOf));
    config.throwIfAny(await supplies.problems(inUse, handed));
    supplies.requestRest(config.plan.fieldIds, handed);
  }

  /** Nest has made the routes by now, and the handler that loads the feature is running. */
  refuseLateCurrent({ exposed }: Member): void {
    const user = [...exposed.values()].find(({ field }) => this.control.usesCurrent(field));
    if (user && !this.usesCurrent && !this.options.around)
      fail(
        "LIFETIME",
        user.field.address,
        "uses current() in a feature that is loaded lazily, but handlers have been running without a scope. Give forRoot `around`, or no `providers`.",
      );
  }

  /** A singleton field's object, if it is built and the container is open. */
  builtAt(id: number): unknown {
    const { control, container } = this;
    const { life, field } = control.graph.node(id);
    const isThere = id === field.id && life === SINGLETON && control.isBuilt(id);
    return isThere && !control.isClosed ? container.get(field.address) : undefined;
  }

  #buildOf(exposed: Exposed): Build {
    return this.#builds.get(exposed) ?? fail("WIRING", exposed.address, "is not exposed here.");
  }

  /** `values` are what Nest has injected for the field's `handed`. */
  async build(exposed: Exposed, values: readonly unknown[] = []): Promise<unknown> {
    const build = this.#buildOf(exposed);
    await (build.ready ??= this.supplies.readyFor(exposed.field.id, build.handed.flat()));
    if (this.hasFailed)
      fail("DISPOSED", exposed.address, "not built, as the application has failed to start.");
    this.needs.fixLevelOf(exposed.field.id);
    hand(build, values);
    return this.control.resolve(build.selection);
  }

  buildIn(scope: OpenScope, exposed: Exposed, values: readonly unknown[]): Promise<unknown> {
    const build = this.#buildOf(exposed);
    const { selection } = build;
    if (!values.length) return scope.build(selection);
    // A selection is how the scope's store is reached, by which its builds find the values.
    const resolve = (store: object) => (hand(build, values, store), Promise.resolve([]));
    return scope
      .build({ ...selectFields([], () => {}), resolve })
      .then(() => scope.build(selection));
  }

  /**
   * Disposes what is built, without waiting for the builds that are under way. A disposer gets
   * `stopTimeoutMs`, since it may be waiting for one of them, as a pool does for its connections.
   */
  async abandon(): Promise<void> {
    const { control } = this;
    const { stopTimeoutMs } = this.options;
    control.stopBuilding();
    const round = () => control.disposeUnblocked().then((failure) => failure && logError(failure));
    while (!(await endsWithin(round(), stopTimeoutMs)));
    if (control.isDisposerRunning) {
      const addresses = control.busyFields().map(({ address }) => address);
      logger.warn(
        `The start failed. No longer waiting for ${addresses.join(", ")} after stopTimeoutMs (${stopTimeoutMs} ms).`,
      );
    }
    // For what those builds may yet give.
    this.container.dispose().catch(logError);
  }
}

function hand({ handed }: Build, values: readonly unknown[], store?: object): void {
  values.forEach((value, at) => {
    if (value !== undefined) for (const supply of handed[at]) supply.hand(value, store);
  });
}
