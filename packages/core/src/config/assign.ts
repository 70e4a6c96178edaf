import { problem, problemsOf, type Problem } from "../errors.js";
import { collectionKind, CONSTANT, constantNode, HANDED_ON } from "../graph/basic-kinds.js";
import { follow, noSuchField, type Branch, type Field } from "../graph/fields.js";
import { Node } from "../graph/node.js";
import { isPlain } from "../objects.js";
import { Linker, type LinkHooks } from "../planning/link.js";
import { FAKE, isFake } from "../probes.js";
import { Reference, refuseAsValue } from "../selectors/refs.js";
import { trace } from "../selectors/trace.js";
import { Recipe } from "../specs/recipe.js";
import { isFlat, refuseSetting, wiringOf, wiringWithin, type Wiring } from "../specs/wiring.js";
import type { ConfigState } from "./state.js";

const ASSIGNED_VALUE = new Recipe(CONSTANT);
const ASSIGNED_REF = new Recipe(HANDED_ON);
const ASSIGNED_LITERAL = collectionKind("singletonDict");

/** The field that a path names, if it may be perturbed; else why not. */
function perturbable(state: ConfigState, from: Branch, path: readonly string[]): Field | Problem {
  if (state.isFrozen) {
    const message =
      "the config is frozen. Perturb it before getContainer, or perturb a cloneConfig().";
    return problem("FROZEN", from.prefix + path.join("."), message);
  }
  const { branch, field, rest } = follow(from, path);
  if (!field) return noSuchField("NEW_KEY", branch, rest[0]);
  if (rest.length) refuseSetting(field.address, rest[0]);
  return field.child
    ? problem("SET_CHILD", field.address, "a child config cannot be replaced. Perturb its fields.")
    : field;
}

/** False for a whole config, which the user's object may hold. */
const isFieldRef = (wiring: Wiring): wiring is Reference =>
  wiring instanceof Reference && !!wiring.parent;

/**
 * An assigned array or object literal that holds refs or specs becomes a singleton collection of their
 * values.
 */
function recipeWithin(
  { refsGiven }: ConfigState,
  field: Field,
  given: unknown,
): Recipe | undefined {
  if (!refsGiven && (!isPlain(given) || (!Array.isArray(given) && isFlat(given)))) return undefined;
  if (
    isPlain(given) &&
    wiringWithin(given).some((each) => each instanceof Recipe || isFieldRef(each))
  ) {
    // A group's field stays one, so that each of its members keeps its own lifetime.
    const { kind } = field.declaration.recipe;
    const isAdding = kind.group && kind.selector !== "own" && Array.isArray(given);
    return new Recipe(isAdding ? kind : ASSIGNED_LITERAL, undefined, () => given);
  }
  const held = refsGiven && wiringWithin(given, true).find(isFieldRef);
  return held ? refuseAsValue(held) : undefined;
}

function nodeFor(
  state: ConfigState,
  field: Field,
  given: unknown,
  old: Node,
  problems: Problem[],
): Node {
  const { graph, plan, serial } = state;
  const wiring = wiringOf(given) ?? recipeWithin(state, field, given);
  if (isFake(given)) given[FAKE](field.address);
  if (!wiring) return constantNode(given, field, ASSIGNED_VALUE);
  const linker = new Linker(graph, plan.root, problems, [], serial);
  if (wiring instanceof Recipe) {
    const kind: LinkHooks = wiring.kind;
    // `value(config.x)` hands the ref on as it is.
    const held = wiringOf(wiring.target);
    if (held instanceof Reference) held.markUsed();
    return (
      kind.decorate?.(wiring, old, linker) ??
      linker.field(trace(wiring, { isBesideDraft: true }), field)
    );
  }
  const reference = wiring as Reference; // what is no spec is a ref
  reference.markUsed();
  const id = linker.idOf(reference, { field, scope: field.owner });
  return new Node(HANDED_ON, field, ASSIGNED_REF).takes([id]);
}

/** Makes all the changes or none. A failure leaves only steps that no field leads to. */
export function assign(
  state: ConfigState,
  from: Branch,
  changes: readonly (readonly [path: readonly string[], given: unknown])[],
): void {
  const { overrides } = state.graph;
  const problems: Problem[] = [];
  const undo: [field: Field, old: Node | undefined][] = [];
  for (const [path, given] of changes) {
    try {
      const field = perturbable(state, from, path);
      if ("code" in field) {
        problems.push(field);
        continue;
      }
      const old = overrides.get(field.id);
      const node = nodeFor(state, field, given, old ?? state.plan.nodes[field.id], problems);
      overrides.set(field.id, node);
      undo.push([field, old]);
    } catch (thrown) {
      problems.push(...problemsOf(thrown, from.prefix + path.join(".")));
    }
  }
  if (!problems.length) return;
  for (const [{ id }, old] of undo.reverse()) {
    if (old) overrides.set(id, old);
    else overrides.delete(id);
  }
  state.throwIfAny(problems);
}
