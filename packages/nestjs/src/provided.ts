import {
  Node,
  Recipe,
  SINGLETON,
  toSpec,
  type Field,
  type KindDefinition,
  type Spec,
} from "../../core/src/internal.js";
import { nameOfToken } from "./nest/nest-graph.js";

/** A provided field's node, which gives what `read` does. Its target is the token. */
export function providedNode(field: Field, read: () => unknown): Node {
  const { recipe } = field.declaration;
  return new Node({ ...PROVIDED, make: read }, field, recipe, recipe.target);
}

const PROVIDED: KindDefinition = {
  name: "provided",
  life: SINGLETON,
  declare: (field) =>
    providedNode(field, () => {
      throw new Error(
        `Nest provides ${nameOfToken(field.declaration.recipe.target)}, and this container is not in a Nest application. Perturb the field.`,
      );
    }),
  isMocked: () => true,
};

/** By name, as `import` and `require` each load a copy of this file. */
export const isProvided = ({ declaration }: Field): boolean =>
  declaration.recipe.kind.name === PROVIDED.name;

interface ProvidedSpecs {
  <T, C = unknown>(token: abstract new (...args: never) => T): Spec<T, C>;
  <T = never, C = unknown>(token: string | symbol): Spec<T, C>;
}

/**
 * A field that Nest supplies, from the module's `imports` or a global module. `testUnit` mocks it,
 * and anywhere else outside Nest it must be perturbed before it is read.
 *
 * @example
 * ```ts
 * events = provided(EventEmitter2);
 * ```
 */
export const provided = (<T, C>(token: unknown) =>
  // The cast: the overloads differ only in what the compiler knows.
  toSpec<T, C>(new Recipe(PROVIDED, token))) as ProvidedSpecs;
