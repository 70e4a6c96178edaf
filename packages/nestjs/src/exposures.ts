import {
  ConfigState,
  fail,
  isTransient,
  memberAt,
  NEEDS_ANY_SCOPE,
  NEEDS_NAMED_SCOPE,
  planOf,
  selectFields,
  selectionOf,
  wiringOf,
  type ConfigClass,
  type Field,
  type Selection,
} from "../../core/src/internal.js";
import type { Exposure, Token } from "./options.js";

export interface ExposedField {
  readonly token: Token;
  readonly field: Field;
  readonly selection: Selection;
  readonly isTransient: boolean;
  readonly needsScope: boolean;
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
    const flags = plan.analysis.flags[field.id];
    if (flags & NEEDS_NAMED_SCOPE)
      fail(
        "LIFETIME",
        field.address,
        "cannot be exposed, as it needs a named scope and a request's scope is inside none. " +
          "Set `containerToken`, open the named scope from the injected container, and read the field there.",
      );
    return {
      token,
      field,
      selection: selectFields([field], ([made]) => memberAt(made, rest)),
      isTransient: isTransient(state.graph, field.id),
      needsScope: !!(flags & NEEDS_ANY_SCOPE),
    };
  });
}
