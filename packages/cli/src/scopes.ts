import type { ConfigState, Container, Field, InputValues } from "../../core/src/internal.js";

export type AnyContainer = Container<Record<string, unknown>>;

interface ScopeToOpen {
  readonly name: string | undefined;
  readonly inputs: InputValues;
}

/** The scopes in which some fields can be read: the named ones that they reach, then an unnamed one. */
export function scopesFor(
  state: ConfigState,
  fields: readonly Field[],
  inputs: InputValues,
): ScopeToOpen[] {
  const { graph, plan } = state;
  const reached = graph.reach(
    fields.map(({ id }) => id),
    ({ deps }) => deps,
  );
  const named = new Set([...reached].flatMap((id) => graph.node(id).scope ?? []));
  // A scope needs more scopes than any that it needs, so that count puts the outermost first.
  const needed = named.size > 1 ? state.check().analysis.outerScopes : undefined;
  const depthOf = (name: string) => needed?.get(name)?.size ?? 0;
  const names = [...named].sort((a, b) => depthOf(a) - depthOf(b));
  const belongsTo = (name: string | undefined, input: string) =>
    plan.scopeInputs.some(
      ({ declaration }) => declaration.name === input && declaration.recipe.options.scope === name,
    );
  return [...names, undefined].map((name) => ({
    name,
    inputs: Object.fromEntries(Object.entries(inputs).filter(([key]) => belongsTo(name, key))),
  }));
}

/** Opens each scope inside the one before, and gives the innermost. The container disposes them. */
export const createScopes = (container: AnyContainer, scopes: readonly ScopeToOpen[]) =>
  scopes.reduce((outer, { name, inputs }) => outer.createScope(inputs, { name }), container);

/** Runs `work` in a `withScope` for each scope, one inside the other. */
export async function withScopes<Result>(
  outer: AnyContainer,
  scopes: readonly ScopeToOpen[],
  work: (scope: AnyContainer) => Promise<Result>,
): Promise<Result> {
  if (!scopes.length) return work(outer);
  const [{ name, inputs }, ...inner] = scopes;
  return outer.withScope(inputs, (scope) => withScopes(scope, inner, work), { name });
}
