import type { ForwardReference, InjectionToken } from "@nestjs/common";
import {
  fail,
  isObject,
  Recipe,
  SINGLETON,
  toSpec,
  type KindDefinition,
  type Node,
  type Spec,
} from "../../core/src/internal.js";

export const UNDEFINED_TOKEN =
  "its token is undefined. The likely cause is an import cycle: write provided(forwardRef(() => Token)).";

export const nameOfToken = (token: unknown): string =>
  typeof token === "function"
    ? token.name
    : typeof token === "string"
      ? `"${token}"`
      : String(token);

export const isForwardRef = (token: unknown): token is { forwardRef(): unknown } =>
  isObject(token) && "forwardRef" in token;

/** Its target is the token. In a Nest application, startup/supply.ts puts another node in its place. */
const PROVIDED: KindDefinition = {
  name: "provided",
  selector: "own",
  life: SINGLETON,
  link(node, { isInner }) {
    const { target } = node;
    node.target = isForwardRef(target) ? target.forwardRef() : target;
    // A plan with a problem is not kept, so it is made again once the other file has loaded.
    if (!node.target && (isInner || target)) fail("WIRING", "", UNDEFINED_TOKEN);
  },
  make({ node }) {
    throw new Error(
      `Nest provides ${nameOfToken(node.target)}, and this container is not in a Nest application. Perturb the field.`,
    );
  },
  isMocked: () => true,
};

const OPTIONAL: KindDefinition = { ...PROVIDED, name: "provided.optional", make: () => undefined };

// By name, as `import` and `require` each load a copy of this file.
export const isOptional = ({ kind }: Node): boolean => kind.name === OPTIONAL.name;
export const isProvided = (node: Node): boolean =>
  node.kind.name === PROVIDED.name || isOptional(node);

type OtherToken = InjectionToken | ForwardReference;

interface ProvidedSpecs<Absent = never> {
  <T, C = unknown>(token: abstract new (...args: never) => T): Spec<T | Absent, C>;
  // Any other token fits wherever it stands. Among arguments T is inferred as `unknown`, which would not.
  // The third parameter keeps a call that names its type, as in `provided<unknown>(…)`, from this form.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- see above
  <T, C, _Inferred>(token: OtherToken): Spec<(unknown extends T ? never : T) | Absent, C>;
  <T = never, C = unknown>(token: OtherToken): Spec<T | Absent, C>;
}

const specsOf = <Absent>(kind: KindDefinition) =>
  // The cast: the overloads differ only in what the compiler knows.
  (<T, C>(token: unknown) => toSpec<T, C>(new Recipe(kind, token))) as ProvidedSpecs<Absent>;

/**
 * What Nest would inject into a provider of the config's module, as an argument or as a field.
 * `provided.optional` gives `undefined` if there is none. `testUnit` mocks both.
 *
 * @example
 * ```ts
 * users = singleton(Users, () => [provided(DataSource), provided.optional(Cache)]);
 * ```
 */
export const provided: ProvidedSpecs & { readonly optional: ProvidedSpecs<undefined> } =
  Object.assign(specsOf<never>(PROVIDED), { optional: specsOf<undefined>(OPTIONAL) });
