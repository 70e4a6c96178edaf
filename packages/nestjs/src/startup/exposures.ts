// Which fields a module exposes, and under which tokens.
import type { Type } from "@nestjs/common";
import {
  ConfigState,
  fail,
  forwardChain,
  isTransient,
  NEEDS_ANY_SCOPE,
  NEEDS_NAMED_SCOPE,
  planOf,
  selectionOf,
  wiringOf,
  type ConfigClass,
  type Field,
  type Node,
} from "../../../core/src/internal.js";
import { isGlobalEnhancer } from "../nest/hooks.js";
import type { Exposure, Listed, Token } from "../options.js";

export interface ExposedField {
  readonly token: Token;
  /** From the module's own config, which for a feature is not the container's root. */
  readonly address: string;
  /** The members that its ref goes through, past the field. */
  readonly rest: readonly string[];
  /** The class that makes it, if the config says. */
  readonly type: Type | undefined;
  readonly isTransient: boolean;
  readonly needsScope: boolean;
}

export const isSingleton = ({ isTransient, needsScope }: ExposedField): boolean =>
  !isTransient && !needsScope;

// The cast: what takes `new` is a class.
export const classOf = (node: Node | undefined) =>
  node?.isConstructed ? (node.target as Type) : undefined;

function stateOf(type: ConfigClass): ConfigState {
  const state = new ConfigState(planOf(type));
  state.throwIfAny(state.plan.problems);
  return state;
}

/** Nest fixes a provider's scope when the module is defined, so this goes by the class as declared. */
function expose(
  { graph, plan }: ConfigState,
  { id, address }: Field,
  rest: readonly string[] = [],
  entry?: Exposure,
): ExposedField {
  const type = rest.length ? undefined : classOf(forwardChain(graph, id).pop());
  const token = entry ? entry.provide : type;
  if (!token)
    fail(
      "WIRING",
      address,
      entry
        ? "its `provide` token is undefined. The likely cause is an import cycle."
        : `no class makes it, so it needs a token. Write { provide: token, from: c.${[address, ...rest].join(".")} }.`,
    );
  const flags = plan.analysis.flags[id];
  if (flags & NEEDS_NAMED_SCOPE)
    fail(
      "LIFETIME",
      address,
      "cannot be exposed, as it needs a named scope and Nest builds its providers inside none. " +
        "Reach it through current(c.…), and give the named scope to `run` in `around`, or open it from `containerToken`.",
    );
  const needsScope = !!(flags & NEEDS_ANY_SCOPE);
  return { token, address, rest, type, isTransient: isTransient(graph, id), needsScope };
}

/** Nest would keep only the last of two providers with one token. */
function refuseNamesakes(type: ConfigClass, fields: readonly ExposedField[], fix: string): void {
  const byToken = new Map<Token, string>();
  for (const { token, address } of fields) {
    const first = byToken.get(token) ?? address;
    if (first !== address)
      fail(
        "WIRING",
        type.name,
        `${first} and ${address} would have one ${typeof token === "function" ? "class as their " : ""}token. ${fix}`,
      );
    byToken.set(token, address);
  }
}

/** Each of a config's own fields that a class makes, under that class. */
function classFields(type: ConfigClass): ExposedField[] {
  const state = stateOf(type);
  const { root, analysis, nodes } = state.plan;
  return [...root.fields.values()]
    .filter(({ id }) => classOf(nodes[id]) && !(analysis.flags[id] & NEEDS_NAMED_SCOPE))
    .map((field) => expose(state, field));
}

/** What `forFeature` exposes without a list. */
export function ownFields(type: ConfigClass): ExposedField[] {
  const fields = classFields(type);
  refuseNamesakes(type, fields, "Give forFeature a list of `providers`.");
  return fields;
}

/** What `withConfig` exposes. Of several fields that one class makes, a listed one has only the listed tokens. */
export function ownAndListedFields(
  type: ConfigClass,
  list?: (c: never) => readonly Listed[],
): ExposedField[] {
  const listed = list ? listedFields(type, list) : [];
  const all = classFields(type);
  const own = all.filter((field) => {
    const entries = listed.filter(({ address, rest }) => address === field.address && !rest.length);
    const hasNamesake = all.some((other) => other !== field && other.token === field.token);
    return !entries.some(({ token }) => hasNamesake || token === field.token);
  });
  // Nest 10 and 11 call hooks in the order of the providers. Global enhancers run in that of the list.
  const names = [...planOf(type).root.fields.keys()];
  const placeOf = ({ token, address }: ExposedField) =>
    isGlobalEnhancer(token) ? names.length : names.indexOf(address.split(".")[0]);
  const fields = [...own, ...listed].sort((a, b) => placeOf(a) - placeOf(b));
  refuseNamesakes(
    type,
    fields.filter(({ token }) => !isGlobalEnhancer(token)),
    "Give one of them another, with expose: (c) => [{ provide: token, from: c.… }].",
  );
  return fields;
}

export function listedFields(
  type: ConfigClass,
  providers: (c: never) => readonly Listed[],
): ExposedField[] {
  const state = stateOf(type);
  // The cast: what is no ref is an exposure.
  const entryOf = (listed: Listed) => (wiringOf(listed) ? undefined : (listed as Exposure));
  let entries: (Exposure | undefined)[] = [];
  let hasRun = false;
  const { picks } = selectionOf(state, (c: never) => {
    const list = providers(c);
    if (!hasRun) entries = list.map(entryOf);
    hasRun = true;
    return list.map((listed) => entryOf(listed)?.from ?? (wiringOf(listed) && listed));
  });
  const fields = entries.map((entry, index) => {
    if (entry && !wiringOf(entry.from))
      fail("WIRING", `providers[${index}]`, "`from` must be a ref, such as c.orders.");
    return expose(state, picks[index].field, picks[index].rest, entry);
  });
  const bare = fields.filter((_, index) => !entries[index]);
  refuseNamesakes(type, bare, "Write { provide: token, from: c.… } for one of them.");
  return fields;
}
