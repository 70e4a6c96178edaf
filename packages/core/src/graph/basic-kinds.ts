// The kinds that every graph may hold, whatever the program imports.
import { isObject } from "../objects.js";
import { memberAt } from "../selectors/members.js";
import { INHERITED, SINGLETON } from "../specs/kind.js";
import type { Recipe } from "../specs/recipe.js";
import type { Field } from "./fields.js";
import { Node, type BuildHooks } from "./node.js";

/** A value that is known before the build. */
export const CONSTANT: BuildHooks = {
  name: "value",
  life: SINGLETON,
  make: ({ node }) => node.target,
  // An object is not inlined. Reading it through its slot tells the container that it is the user's,
  // so no field that hands it on will dispose it.
  emit: ({ target }, _, constant) => (isObject(target) ? undefined : constant(target)),
};

export const constantNode = (value: unknown, field: Field, recipe?: Recipe): Node =>
  new Node(CONSTANT, field, recipe, value);

// The cast: a member node's target is its path.
export const pathOf = ({ target }: Node) => target as readonly string[];

/** A property of a built object, as it is at each injection. */
export const MEMBER: BuildHooks = {
  name: "member",
  life: INHERITED,
  passes: "contents",
  make(frame) {
    frame.mayChange = true;
    return memberAt(frame.args[0], pathOf(frame.node));
  },
  emit: ({ target }, args, constant) => `${constant(memberAt)}(${args},${constant(target)})`,
};

/** A kind whose result is its one argument. */
export const forwardKind = (selector: "one" | "own", isBuiltWithParent?: boolean): BuildHooks => ({
  name: "forward",
  selector,
  isBuiltWithParent,
  life: INHERITED,
  passes: "value",
  make(frame) {
    const [given] = frame.args;
    const call = frame.node.assembler?.call;
    if (!call) return given;
    const part = call.parts.find(({ position }) => !position);
    // Two results must not be cached: a member of a built object, which may change, and an object
    // that the selector made, which is new at each run.
    if (part)
      frame.mayChange ||= "path" in part.wiring && frame.node.sources[0] !== frame.node.needs[0];
    else if (isObject(given) && given !== call.args[0]) frame.holder = undefined;
    return given;
  },
  emit: ({ assembler }, args) => (assembler ? undefined : args),
});

/** A forward that the core makes, round a helper's argument or an assigned ref. */
export const HANDED_ON = /* @__PURE__ */ forwardKind("own");

/** A cached array or object. */
export const collectionKind = (name: string): BuildHooks => ({
  name,
  selector: "one",
  life: SINGLETON,
  passes: "contents",
  make: ({ args }) => args[0],
  emit: ({ assembler }, args, constant) =>
    assembler ? `${constant((made: unknown) => made)}(${args})` : args,
});
