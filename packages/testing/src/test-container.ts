import {
  CONSTANT,
  constantNode,
  containerFor,
  copyData,
  createState,
  draftOf,
  isObject,
  recipeOf,
  runInitialisers,
  warnOfUnknownOptions,
  type Config,
  type ConfigClass,
  type ConfigState,
  type Container,
  type Draft,
  type GivenInputs,
  type Inputs,
  type InputValues,
} from "../../core/src/internal.js";

/** The same type. While C is inferred, only keys that are known to be strings tell `fake` its type. */
type Spelt<I> = {
  [K in [keyof I] extends [infer Name extends string] ? Name : never]?: I[K & keyof I];
};

export interface TestOptions<C> {
  inputs?: GivenInputs<C> | Spelt<Inputs<C>>;
  perturb?: (config: Draft<C>) => void;
}

/** A plan runs initialisers once, so one test's changes to a `@value() sent = []` would reach the next. */
function renewInitialisers({ plan, graph }: ConfigState): void {
  const initials = new Map<ConfigClass, Map<string, unknown>>();
  for (const field of plan.fields) {
    const { name, recipe, fallback } = field.declaration;
    const { kind, target } = graph.node(field.id);
    if (kind !== CONSTANT || !isObject(target) || target !== fallback?.value) continue;
    const { type } = field.owner;
    const values = initials.get(type) ?? runInitialisers(type).values;
    initials.set(type, values);
    const initial = values.get(name);
    // A plain field's initialiser is its spec, and a decorator's `default` is not run again.
    const spec = recipeOf(initial);
    const renewed = spec ? (spec.kind.input ? spec.options.default : spec.target) : initial;
    const isDefault = target === recipe.options.default;
    graph.overrides.set(
      field.id,
      constantNode(renewed ?? (isDefault ? copyData(target) : target), field, recipe),
    );
  }
}

export function testState<C>(
  type: ConfigClass,
  inputs?: InputValues,
  perturb?: TestOptions<C>["perturb"],
): ConfigState {
  const state = createState(type, inputs, true);
  renewInitialisers(state);
  perturb?.(draftOf(state));
  return state;
}

/**
 * A container for one test. A required input may be left out until something that is built reads it.
 *
 * @example await using app = testContainer(AppConfig, { perturb: (config) => { config.mailer = fake; } });
 */
export function testContainer<C extends Config>(
  type: ConfigClass<C>,
  options: TestOptions<NoInfer<C>> = {},
): Container<C> {
  warnOfUnknownOptions("testContainer", options, ["inputs", "perturb"]);
  return containerFor(testState(type, options.inputs, options.perturb));
}
