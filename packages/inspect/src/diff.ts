import {
  fail,
  isPlain,
  rootStateOf,
  sampleArguments,
  switchedBetween,
  wiringOf,
  type ConfigState,
  type Draft,
} from "../../core/src/internal.js";
import { dependenciesOf } from "./edges.js";
import { MAX_JSON_DEPTH } from "./json.js";

export interface Diff {
  /** The fields whose value or spec differs. */
  readonly changed: string[];
  /** The other fields that depend on those, however indirectly, or that they turn on or off. */
  readonly affected: string[];
}

/** Plain data is compared by content, as two loads of one file give two objects; all else by identity. */
function isSameData(
  a: unknown,
  b: unknown,
  depth = 0,
  isSamePart: (a: unknown, b: unknown, depth: number) => boolean = isSameData,
): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b) || depth > MAX_JSON_DEPTH)
    return false;
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSamePart(a[key], b[key], depth + 1))
  );
}

/** Two selectors' arguments, apart from their refs and inner specs, which are compared as nodes. */
function isSameArguments(a: unknown, b: unknown, depth = 0): boolean {
  if (wiringOf(a) ?? wiringOf(b)) return !!wiringOf(a) && !!wiringOf(b);
  return isSameData(a, b, depth, isSameArguments);
}

function isSameNode(a: ConfigState, first: number, b: ConfigState, second: number): boolean {
  const [x, y] = [a.graph.node(first), b.graph.node(second)];
  if (x === y) return true;
  if (x.kind.name !== y.kind.name || x.life !== y.life) return false;
  const [p, q] = [x, y].map(({ kind, recipe, target, assembler }) => [
    kind.makes ? [recipe?.target, recipe?.options, recipe?.isAsync] : target,
    assembler && sampleArguments(assembler.call.recipe),
  ]);
  if (!isSameData(p[0], q[0]) || !isSameArguments(p[1], q[1])) return false;
  const fieldCount = a.plan.fields.length;
  const [mine, others] = [x, y].map(({ deps, sources }) => [
    ...sources,
    ...deps.filter((id) => !sources.includes(id)),
  ]);
  return (
    mine.length === others.length &&
    mine.every((dep, position) => {
      const other = others[position];
      return dep < fieldCount || other < fieldCount ? dep === other : isSameNode(a, dep, b, other);
    })
  );
}

export function diffStates(a: ConfigState, b: ConfigState): Diff {
  if (a.plan !== b.plan)
    fail("WIRING", "", `${a.title} and ${b.title} are two classes. Compare configs of one.`);
  const { fields } = a.plan;
  const changed = new Set(a.plan.fieldIds.filter((id) => !isSameNode(a, id, b, id)));
  // An unchanged field has the same edges in both.
  const dependents = fields.map((): number[] => []);
  for (const { id } of fields)
    for (const dep of dependenciesOf(b, id).keys()) dependents[dep].push(id);
  const reached = new Set([...changed, ...switchedBetween(a, b).map(({ id }) => id)]);
  for (const id of reached) for (const dependent of dependents[id]) reached.add(dependent);
  const addresses = (isListed: (id: number) => boolean) =>
    fields.filter(({ id, child }) => !child && isListed(id)).map(({ address }) => address);
  return {
    changed: addresses((id) => changed.has(id)),
    affected: addresses((id) => reached.has(id) && !changed.has(id)),
  };
}

/** What differs between two configs of one class, and every field downstream of it. It builds nothing. */
export const diffConfigs = <C>(a: Draft<C>, b: Draft<C>): Diff =>
  diffStates(rootStateOf(a), rootStateOf(b));
