import {
  constantNode,
  isObject,
  originsOf,
  type ConfigState,
  type Graph,
  type KindDefinition,
} from "../../core/src/internal.js";

/** The fields that decide which branch a `select` takes. They stay real, unless the unit gets them too. */
function choosersIn(graph: Graph, units: Set<number>): Set<number> {
  const keys = [...graph.reach(units, ({ deps }) => deps)].flatMap((id) => {
    const { kind, deps, sources } = graph.node(id);
    return kind.choose && !kind.makes ? deps.filter((dep) => !sources.includes(dep)) : [];
  });
  return graph.reach(keys, ({ deps }, id) => (id < graph.fieldCount ? [] : deps));
}

/**
 * Replaces each object that the unit is handed by a mock, looking through forwards, selects, lazy
 * arguments and collections. Gives the ids of all that it met on the way.
 */
export function isolate(
  state: ConfigState,
  unit: number,
  real: readonly number[],
  mockOf: (address: string, prototype?: object) => object,
): Set<number> {
  const { graph, plan } = state;
  const units = originsOf(graph, [unit], "value", "wrapped");
  const kept = originsOf(graph, real, "value", "wrapped");
  const choosers = choosersIn(graph, units);
  const met = new Set(units);
  for (const id of met) {
    const node = graph.node(id);
    const { kind, recipe, field, deps, sources } = node;
    const hooks: KindDefinition = kind;
    if (kept.has(id) && !units.has(id)) continue;
    if (units.has(id) || !hooks.isMocked?.(node, id < plan.fields.length)) {
      // A selector may also read a field only to hand it to an inner spec.
      for (const dep of [...sources, ...deps.filter((dep) => !choosers.has(dep))]) met.add(dep);
    } else if (!state.isPerturbed(field)) {
      // A field that makes nothing, such as one that Nest provides, may still name its class.
      const prototype: unknown =
        (node.isConstructed || !kind.makes) &&
        isObject(node.target) &&
        Reflect.get(node.target, "prototype");
      const mock = mockOf(field.address, isObject(prototype) ? prototype : undefined);
      graph.overrides.set(id, constantNode(mock, field, recipe));
    }
  }
  return met;
}
