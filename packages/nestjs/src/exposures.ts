import {
  ConfigState,
  fail,
  memberAt,
  NEEDS_SCOPE,
  planOf,
  selectionOf,
  TRANSIENT,
  wiringOf,
  type ConfigClass,
  type Plan,
  type Selection,
} from "../../core/src/internal.js";
import type { Exposure, Token } from "./options.js";

export interface ExposedField {
  readonly token: Token;
  readonly selection: Selection;
  readonly isTransient: boolean;
  readonly needsScope: boolean;
}

/** Whether a field is a prototype, or hands one on. */
function isTransient({ nodes }: Plan, id: number): boolean {
  const reached = new Set([nodes[id]]);
  for (const { op, life, deps } of reached) {
    if ((op === "new" || op === "call") && life === TRANSIENT) return true;
    if (op === "alias" || op === "gather") for (const dep of deps) reached.add(nodes[dep]);
    if (op === "select") for (const dep of deps.slice(1)) reached.add(nodes[dep]);
  }
  return false;
}

/** Nest fixes a provider's scope when the module is defined, so this goes by the class as declared. */
export function exposedFields(
  type: ConfigClass,
  providers: (c: never) => readonly Exposure[],
): ExposedField[] {
  const plan = planOf(type);
  const state = new ConfigState(plan);
  state.throwIfAny(plan.problems);
  let first: readonly Exposure[] | undefined;
  const { picks } = selectionOf(state, (c: never) => {
    const list = providers(c);
    first ??= list;
    return list.map(({ from }) => from);
  });
  return (first ?? []).map(({ provide: token, from }, index) => {
    if (!wiringOf(from))
      fail("WIRING", `providers[${index}]`, "`from` must be a ref, such as c.orders.");
    const { field, rest } = picks[index];
    if (!token)
      fail(
        "WIRING",
        field.address,
        "its `provide` token is undefined. The likely cause is an import cycle.",
      );
    return {
      token,
      selection: { picks: [picks[index]], assemble: ([made]) => memberAt(made, rest) },
      isTransient: isTransient(plan, field.id),
      needsScope: !!(plan.analysis.flags[field.id] & NEEDS_SCOPE),
    };
  });
}
