import type { Module } from "@nestjs/core/injector/module.js";
import {
  Control,
  eagerEdges,
  fail,
  fieldAt,
  memberAt,
  selectFields,
  type Branch,
  type Config,
  type Container,
  type Field,
  type Selection,
} from "../../../core/src/internal.js";
import type { Assembly } from "./assembly.js";
import { cycleProblem } from "./cycles.js";
import type { Definition, RootOptions } from "./definition.js";
import { logError, logger } from "../errors.js";
import type { ExposedField } from "./exposures.js";
import type { Wrapper } from "../nest/nest-graph.js";
import type { Supply } from "./supply.js";
import { endsWithin } from "../timing.js";

/** A root or feature module, and the config that it stands for in its container. */
export interface Member {
  readonly module: Module;
  readonly definition: Definition;
  readonly branch: Branch;
  /** Its exposed providers, but for those that a test has overridden. */
  readonly exposed: ReadonlyMap<Wrapper, ExposedField>;
}

/** The container of a root module and its features, in one Nest application. */
export class Host {
  readonly options: RootOptions;
  readonly control: Control;
  usesCurrent: boolean;
  hasRequestScoped = false;
  /** For each exposed field, what to build, and what Nest must have supplied by then. */
  readonly #builds = new Map<ExposedField, { selection: Selection; supplies: Supply[] }>();

  constructor(
    readonly container: Container<Config>,
    readonly assembly: Assembly,
  ) {
    const control = (this.control = new Control(container));
    this.options = assembly.root.options;
    this.usesCurrent =
      !!this.options.isUnlisted &&
      control.config.plan.fields.some((field) => control.usesCurrent(field));
  }

  #fieldsOf({ branch, definition }: Member): [ExposedField, Field][] {
    return [...definition.exposures.keys()].map((exposed) => {
      const field = fieldAt(branch, exposed.address);
      return [exposed, "code" in field ? fail(field.code, field.address, field.message) : field];
    });
  }

  /** The provided fields that these need, as perturbed: to be built, or also later through `lazy`. */
  #suppliesOf(fields: readonly Field[], when: "first" | "ever"): Supply[] {
    const { supplies } = this.assembly;
    if (!supplies.length) return [];
    const { graph } = this.control;
    const eager = eagerEdges(graph);
    const ids = fields.map(({ id }) => id);
    const reached = graph.reach(ids, ({ deps }, id) => (when === "first" ? eager(id) : deps));
    // By kind, as `wrap` moves a copy of the node.
    const kinds = new Set([...reached].map((id) => graph.node(id).kind));
    return supplies.filter(({ node }) => kinds.has(node.kind));
  }

  /** Makes the members' fields ready to build, and refuses what Nest could never supply them. */
  async join(members: readonly Member[]): Promise<void> {
    const inUse: Field[] = [];
    for (const member of members) {
      const notOverridden = new Set(member.exposed.values());
      for (const [exposed, field] of this.#fieldsOf(member)) {
        const selection = selectFields([field], ([made]) => memberAt(made, exposed.rest));
        this.#builds.set(exposed, { selection, supplies: this.#suppliesOf([field], "first") });
        this.usesCurrent ||= this.control.usesCurrent(field);
        this.hasRequestScoped ||= exposed.needsScope && !this.options.around;
        if (notOverridden.has(exposed)) inUse.push(field);
      }
    }
    const supplies = this.#suppliesOf(inUse, "ever");
    if (!supplies.length) return;
    const { config } = this.control;
    config.throwIfAny(this.#cycleAmong(supplies));
    config.throwIfAny((await Promise.all(supplies.map((supply) => supply.problems()))).flat());
  }

  /** Nest has made the routes by now, and the handler that loads the feature is running. */
  async joinLate(member: Member): Promise<void> {
    const hasScopes = this.usesCurrent || this.options.around;
    const user = this.#fieldsOf(member).find(([, field]) => this.control.usesCurrent(field));
    if (user && !hasScopes)
      fail(
        "LIFETIME",
        user[1].address,
        "uses current() in a feature that is loaded lazily, but handlers have been running without a scope. Give forRoot `around`, or no `providers`.",
      );
    await this.join([member]);
    this.assembly.application.update();
  }

  #cycleAmong(supplies: readonly Supply[]) {
    const waits = new Map<Wrapper, Wrapper[]>();
    const labels = new Map<Wrapper | undefined, string>();
    for (const assembly of this.assembly.application.assemblies) {
      const { host, members } = assembly;
      for (const { receiver, field } of assembly.supplies) labels.set(receiver, field.address);
      for (const { exposed, branch } of members)
        for (const [provider, field] of exposed) {
          const awaited = (host && host.#builds.get(field)?.supplies) ?? [];
          waits.set(
            provider,
            awaited.flatMap(({ receiver }) => receiver ?? []),
          );
          labels.set(provider, branch.prefix + field.address);
        }
    }
    const waitsOf = (provider: Wrapper) => waits.get(provider) ?? [];
    // One is enough: the others are most often the same cycle from another side.
    return supplies
      .flatMap(({ receiver }) => (receiver && cycleProblem(receiver, waitsOf, labels)) ?? [])
      .slice(0, 1);
  }

  #buildOf(exposed: ExposedField) {
    return this.#builds.get(exposed) ?? fail("WIRING", exposed.address, "is not exposed here.");
  }

  selectionOf(exposed: ExposedField): Selection {
    return this.#buildOf(exposed).selection;
  }

  async build(exposed: ExposedField): Promise<unknown> {
    const { selection, supplies } = this.#buildOf(exposed);
    for (const { arrival } of supplies) await arrival;
    if (this.assembly.hasFailed)
      fail("DISPOSED", exposed.address, "not built, as the application has failed to start.");
    return this.control.resolve(selection);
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
