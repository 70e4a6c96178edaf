// What the readers find in Nest's, tsyringe's and Inversify's wiring, and the writer turns into fields.
import type { ClassLikeDeclaration, Expression, Node, TypeNode } from "typescript";
import { components } from "../../../core/src/internal.js";
import type { Draft } from "./write/draft.js";

/** Thrown where something cannot be moved exactly. Its message is the reason in the report. */
export class Stays extends Error {}

export interface Token {
  /** The same for two tokens that have one value at run time. */
  readonly key: string;
  /** False if the source does not say what its value is. Another key may then have the same. */
  readonly isKnown: boolean;
  readonly label: string;
  /** The project's or library's class that it is. */
  readonly type?: ClassLikeDeclaration;
  readonly node: Node;
  /** Its text in another file. */
  write(draft: Draft): string;
}

/** An argument, as the old container was asked for it. */
export interface Need {
  readonly token: Token;
  /** Picks one of Inversify's named bindings. */
  readonly name?: Token;
  readonly isList?: boolean;
  readonly isOptional?: boolean;
  /** It is looked up later, or only sometimes. */
  readonly isLazy?: boolean;
  /** The type of one such object, where the source gives it. */
  readonly type?: TypeNode;
}

export type Recipe = { readonly needs: readonly Need[] } & (
  | { readonly kind: "class"; readonly type: Token }
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "factory"; readonly isAsync?: boolean; write(draft: Draft): string }
  | { readonly kind: "alias" }
);

export interface Provider {
  /** What declares it. */
  readonly at: Node;
  readonly token: Token;
  readonly name?: Token;
  /** The type that its users see, where the source gives one. */
  declared?: TypeNode;
  isSingleton: boolean;
  /** It has a disposal method, which its container never called. */
  isLeftOpen?: boolean;
  /** Absent if it could not be read. */
  recipe?: Recipe;
  /** Why it does not move. */
  stays?: string;
  /** What it is, if that keeps all that depend on it from moving too: "is request-scoped". */
  holdsUsers?: string;
}

export interface Remark {
  readonly at: Node;
  readonly text: string;
}

/** Runs a step for a provider. If the step cannot be done exactly, the provider stays. */
export function attempt<Result>(provider: Provider, step: () => Result): Result | undefined {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof Stays)) throw thrown;
    provider.stays ??= thrown.message;
    return undefined;
  }
}

export const moves = <Each extends Provider>(
  provider: Each,
): provider is Each & { recipe: Recipe } => !provider.stays && !!provider.recipe;

export const classOf = ({ recipe }: Provider): ClassLikeDeclaration | undefined =>
  recipe?.kind === "class" ? recipe.type.type : undefined;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key) {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Leaves in place the members of each cycle, and all that depend on a provider that holds its users. */
export function holdBack(
  providers: readonly Provider[],
  suppliersOf: (provider: Provider, need: Need) => readonly Provider[],
): void {
  const numbers = new Map(providers.map((provider, at) => [provider, at]));
  const edgesBy = (isCounted: (need: Need) => boolean) =>
    providers.map((provider) =>
      (provider.recipe?.needs ?? [])
        .filter(isCounted)
        .flatMap((need) => suppliersOf(provider, need))
        .flatMap((supplier) => numbers.get(supplier) ?? []),
    );
  const eager = edgesBy(({ isLazy }) => !isLazy);
  const { rank, cyclic } = components(providers.length, providers.keys(), (at) => eager[at]);
  const cycles = new Set(cyclic.map((member) => rank[member]));
  for (const [at, provider] of providers.entries()) {
    const next = eager[at].find((other) => cycles.has(rank[at]) && rank[other] === rank[at]);
    if (next !== undefined)
      provider.stays ??= `it is in a cycle with ${providers[next].token.label}; a config would pass one of them as lazy(…)`;
  }

  const links = edgesBy(() => true).flatMap((ends, user) => ends.map((end) => ({ user, end })));
  const linksTo = groupBy(links, ({ end }) => providers[end]);
  const causes = new Map(providers.filter((each) => each.holdsUsers).map((each) => [each, each]));
  for (const [held, cause] of causes)
    for (const { user } of linksTo.get(held) ?? []) {
      if (causes.has(providers[user])) continue;
      providers[user].stays ??= `it depends on ${cause.token.label}, which ${cause.holdsUsers}`;
      causes.set(providers[user], cause);
    }
}
