import {
  accept,
  arrows,
  assign,
  ConfigError,
  constantNode,
  containerFor,
  findField,
  missingInput,
  problem,
  report,
  resolveSelection,
  selectionOf,
  shortestRoute,
  storeOf,
  wiringOf,
  type Config,
  type ConfigState,
  type Container,
  type Field,
  type Problem,
} from "../../core/src/internal.js";
import type { Cases, Params } from "./cases.js";

export type Outcome<Result> = { result: Result } | { error: unknown };

/** The required inputs that a lenient config has neither been given nor had perturbed. */
export function unsetInputs({ plan, graph }: ConfigState): Field[] {
  const isUnset = ({ id, declaration }: Field) => !declaration.fallback && !graph.overrides.has(id);
  return [...plan.inputs.values()].flatMap((fields) => fields.find(isUnset) ?? []);
}

/** Runs cases on one base config, whose required inputs may be left to the cases. */
export class Scanner {
  readonly #base: ConfigState;
  readonly #shared: Field[];
  #sharedContainer: Container<Config> | undefined;
  #sharedValues: unknown[] = [];

  /** `share` is whatever `container.resolve` takes, or a list of such. */
  constructor(base: ConfigState, share: readonly unknown[]) {
    this.#base = base;
    const ids = new Set(
      share.flatMap((wanted) => selectionOf(base, wanted).picks.map(({ field }) => field.id)),
    );
    // Sharing a forward shares its target, or a case that read the target would build it again.
    for (const id of ids) {
      const { op, deps } = base.graph.node(id);
      if (op === "alias" && deps[0] < base.plan.fields.length) ids.add(deps[0]);
    }
    this.#shared = [...ids].map((id) => base.plan.fields[id]);
  }

  #stateFor(params: Params, varied?: Set<number>): ConfigState {
    const state = this.#base.clone();
    const { root } = state.plan;
    const problems: Problem[] = [];
    const changes = Object.entries(params).map(([address, given]) => {
      const field = findField(root, address);
      if (field) varied?.add(field.id);
      const value = field && !wiringOf(given) ? accept(field, given, problems) : given;
      return [address.split("."), value] as const;
    });
    assign(state, root, changes);
    state.throwIfAny([...problems, ...unsetInputs(state).map(missingInput)]);
    state.isLenient = false;
    return state;
  }

  /** Checks every case and what is shared. It builds nothing. */
  async check(cases: Cases, pause: () => Promise<void> | undefined): Promise<void> {
    const varied = new Set<number>();
    // Many cases repeat one mistake; it is listed with the first.
    const problems = new Map<string, Problem>();
    for (let index = 0; index < cases.count; index++) {
      let found: readonly Problem[];
      try {
        found = this.#stateFor(cases.at(index), varied).check().problems;
      } catch (thrown) {
        if (!(thrown instanceof ConfigError)) throw thrown;
        found = thrown.problems;
      }
      for (const each of found) {
        const key = `${each.address} ${each.message}`;
        if (!problems.has(key))
          problems.set(key, { ...each, message: `${each.message} (first in case ${index + 1})` });
      }
      await pause();
    }
    const all = [
      ...problems.values(),
      ...this.#shared.flatMap((field) => this.#sharingProblem(field, varied)),
    ];
    if (all.length) throw report(all, `the scan of ${this.#base.title}`);
  }

  #sharingProblem({ id, address }: Field, varied: Set<number>): Problem[] {
    const { graph } = this.#base;
    const route = varied.has(id)
      ? [id]
      : shortestRoute(
          id,
          (at) => graph.node(at).deps,
          (at) => varied.has(at),
        );
    const message = `cannot be shared, as it depends on a varied field (${arrows(graph.addresses(route))}). Share what it needs instead, or do not vary that.`;
    return route.length ? [problem("WIRING", address, message)] : [];
  }

  async buildShared(): Promise<void> {
    if (!this.#shared.length) return;
    this.#sharedContainer = containerFor<Config>(this.#base.clone());
    const picks = this.#shared.map((field) => ({ field, rest: [] }));
    await resolveSelection(storeOf(this.#sharedContainer), {
      picks,
      assemble: (values) => void (this.#sharedValues = values),
    });
  }

  /** Runs one case in a container of its own. Whatever fails, the disposal included, is its outcome. */
  async run<C, Result>(
    params: Params,
    act: (container: Container<C>) => Result,
  ): Promise<Outcome<Awaited<Result>>> {
    let container: Container<C> | undefined;
    try {
      const state = this.#stateFor(params);
      this.#shared.forEach((field, index) => {
        state.graph.overrides.set(
          field.id,
          constantNode(this.#sharedValues[index], field, field.declaration.recipe),
        );
      });
      container = containerFor<C>(state);
      const result = await act(container);
      await container.dispose();
      return { result };
    } catch (error) {
      // A disposer that fails as well must not hide why the case failed.
      await container?.dispose().catch(() => {});
      return { error };
    }
  }

  async dispose(): Promise<void> {
    await this.#sharedContainer?.dispose();
  }
}
