import {
  fail,
  isPlain,
  rootStateOf,
  Template,
  type ConfigState,
  type Draft,
  type Step,
} from "../../core/src/internal.js";
import { dependenciesOf } from "./edges.js";
import { MAX_JSON_DEPTH } from "./json.js";

export interface Diff {
  /** The fields whose value or spec differs. */
  readonly changed: string[];
  /** The other fields that depend on those, however indirectly. */
  readonly affected: string[];
}

/** Plain data is compared by content, as two loads of one file give two objects; all else by identity. */
function isSameData(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b) || depth > MAX_JSON_DEPTH)
    return false;
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameData(a[key], b[key], depth + 1))
  );
}

function isSameTemplate(a: unknown, b: unknown): boolean {
  if (!(a instanceof Template) || !(b instanceof Template))
    return !(a instanceof Template) && !(b instanceof Template);
  const [first, second] = [a.source, b.source];
  if (!first || !second || !isSameData(Reflect.ownKeys(first), Reflect.ownKeys(second)))
    return false;
  return Reflect.ownKeys(first).every((key) =>
    a.holes.has(key) || b.holes.has(key)
      ? a.holes.has(key) === b.holes.has(key) && isSameTemplate(a.holes.get(key), b.holes.get(key))
      : isSameData(first[key], second[key]),
  );
}

function isSameNode(a: ConfigState, first: number, b: ConfigState, second: number): boolean {
  const [x, y] = [a.graph.node(first), b.graph.node(second)];
  if (x === y) return true;
  if (x.op !== y.op || x.life !== y.life || x.deps.length !== y.deps.length) return false;
  if (x.op === "constant") return isSameData(x.target, y.target);
  if (x.op === "gather") {
    const [p, q] = [(x.target as Step).source, (y.target as Step).source]; // as `op` says
    if (!(p instanceof Template ? isSameTemplate(p, q) : isSameData(p, q))) return false;
  } else if (x.op !== "alias") {
    const [p, q] = [x, y].map(({ recipe }) => [recipe?.target, recipe?.options, recipe?.isAsync]);
    if (!isSameData(p, q)) return false;
  }
  const fieldCount = a.plan.fields.length;
  return x.deps.every((dep, position) => {
    const other = y.deps[position];
    return dep < fieldCount || other < fieldCount ? dep === other : isSameNode(a, dep, b, other);
  });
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
  const reached = new Set(changed);
  for (const id of reached) for (const dependent of dependents[id]) reached.add(dependent);
  const addresses = (isListed: (id: number) => boolean) =>
    fields.filter(({ id }) => isListed(id)).map(({ address }) => address);
  return {
    changed: addresses((id) => changed.has(id)),
    affected: addresses((id) => reached.has(id) && !changed.has(id)),
  };
}

/** What differs between two configs of one class, and every field downstream of it. It builds nothing. */
export const diffConfigs = <C>(a: Draft<C>, b: Draft<C>): Diff =>
  diffStates(rootStateOf(a), rootStateOf(b));
