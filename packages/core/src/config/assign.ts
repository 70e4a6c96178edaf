import { problem, problemsOf, type Problem } from "../errors.js";
import { follow, noSuchField, type Branch, type Field } from "../resolver/fields.js";
import { constantNode, INHERITED, makeNode, type Node } from "../resolver/graph.js";
import { Linker } from "../resolver/link.js";
import { Reference } from "../resolver/refs.js";
import { refuseTarget } from "../resolver/targets.js";
import { Call } from "../resolver/template.js";
import { trace } from "../resolver/trace.js";
import { Recipe } from "../specs/recipe.js";
import { refuseSetting, wiringOf } from "../specs/wiring.js";
import type { ConfigState } from "./state.js";

const ASSIGNED_VALUE = new Recipe("value");
const ASSIGNED_REF = new Recipe("forward");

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

function nodeFor(
  state: ConfigState,
  field: Field,
  given: unknown,
  old: Node,
  problems: Problem[],
): Node {
  const { graph } = state;
  const wiring = wiringOf(given);
  if (wiring instanceof Recipe && wiring.kind === "wrap") {
    if (typeof wiring.target !== "function") refuseTarget(wiring.target, "a function");
    return makeNode(
      "call",
      INHERITED,
      wiring.target,
      [graph.add(old)],
      field,
      wiring,
      graph.slotCount++,
    );
  }
  const call =
    wiring instanceof Recipe
      ? trace(wiring)
      : wiring instanceof Reference && new Call(ASSIGNED_REF, [wiring], false);
  return call
    ? new Linker(graph, state.plan.root, problems, state.serial).field(call, field)
    : constantNode(given, field, ASSIGNED_VALUE);
}

/** Makes all the changes or none. A failure leaves only steps that no field leads to. */
export function assign(
  state: ConfigState,
  from: Branch,
  changes: readonly (readonly [path: readonly string[], given: unknown])[],
): void {
  const { overrides } = state.graph;
  const problems: Problem[] = [];
  const undo: [number, Node | undefined][] = [];
  for (const [path, given] of changes) {
    try {
      const field = perturbable(state, from, path);
      if ("code" in field) {
        problems.push(field);
        continue;
      }
      const old = overrides.get(field.id);
      overrides.set(
        field.id,
        nodeFor(state, field, given, old ?? state.plan.nodes[field.id], problems),
      );
      undo.push([field.id, old]);
    } catch (thrown) {
      problems.push(...problemsOf(thrown, from.prefix + path.join(".")));
    }
  }
  if (!problems.length) return;
  for (const [id, old] of undo.reverse()) {
    if (old) overrides.set(id, old);
    else overrides.delete(id);
  }
  state.throwIfAny(problems);
}
