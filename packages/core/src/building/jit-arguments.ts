// Writes a spec's arguments as source for jit.ts, in the cheapest form that is certain to give what
// running its selector would.
import { cached, isPlain } from "../objects.js";
import type { ArgumentAssembler } from "../selectors/assembler.js";
import { C, isWholeList } from "../selectors/refs.js";
import {
  countThisReads,
  namesItsParameter,
  onlyCallsHelpers,
  onlyReadsPlainly,
  REF,
} from "../source/selectors.js";
import { wiringOf } from "../specs/wiring.js";

type Constant = (value: unknown) => string;

const keyOf = (key: string, constant: Constant) =>
  /^(?!__proto__)[A-Za-z_]\w*$/.test(key) ? key : `[${constant(key)}]`;

/**
 * Writes out the traced arguments, if the selector only arranges refs, literals and helpers such as
 * `pick`.
 */
function writeHelperCalls(
  { call, reads, fills }: ArgumentAssembler,
  values: string[],
  constant: Constant,
) {
  const { recipe, parts, opaque, hasAliases, helpersCalled } = call;
  if (opaque.length || hasAliases || !onlyCallsHelpers(recipe.args, helpersCalled)) return;
  // The text cannot tell a config's `this` from that of another class.
  const thisReads = countThisReads(recipe.args);
  if (
    thisReads &&
    (recipe.args?.length || thisReads > call.reads.filter(({ parent }) => parent === C).length)
  )
    return;
  const names = parts.map(({ wiring }, index) => {
    const fill = fills?.[index];
    if (fill) return fill.do === "put" && values[fill.value];
    return values[reads.find(({ reference }) => reference === wiring)?.value ?? -1];
  });
  if (!names.every(Boolean)) return;
  let next = 0;
  const write = (value: unknown): string => {
    if (wiringOf(value)) return `${names[next++]}`;
    if (!isPlain(value)) return constant(value);
    if (Array.isArray(value)) return `[${value.map(write).join()}]`;
    return `{${Object.keys(value)
      .map((key) => `${keyOf(key, constant)}:${write(value[key])}`)
      .join()}}`;
  };
  return call.args.map(write).join();
}

/** For a selector that can do nothing with `c` but read each field once: a `c` that is a plain object. */
function plainRefs(
  { call, reads, fills }: ArgumentAssembler,
  values: string[],
  constant: Constant,
) {
  const { recipe } = call;
  const leaves = reads.filter(({ value }) => value >= 0);
  const paths = new Set(leaves.map(({ reference }) => reference?.text));
  if (
    fills ||
    !namesItsParameter(recipe.args) ||
    paths.size < leaves.length ||
    !onlyReadsPlainly(recipe.args, call.parts.length)
  )
    return;
  type Branch = Map<string, Branch | string>;
  const root: Branch = new Map();
  for (const { reference, value } of leaves) {
    const path = reference?.path ?? [];
    // The cast: only the last name of a path is a field.
    const holder = path
      .slice(0, -1)
      .reduce((at, key) => cached(at, key, () => new Map()) as Branch, root);
    holder.set(path[path.length - 1], values[value]);
  }
  const write = (at: Branch | string): string =>
    typeof at === "string"
      ? at
      : `{${[...at].map(([key, inner]) => `${keyOf(key, constant)}:${write(inner)}`).join()}}`;
  const result = `${constant(recipe.args)}(${write(root)})`;
  return recipe.kind.selector ? `[${result}]` : result;
}

/**
 * Gives the arguments one by one where nothing but `values` and primitives can be in them.
 * Otherwise it gives an expression for their array.
 */
export function writeArguments(
  assembler: ArgumentAssembler,
  values: string[],
  constant: Constant,
): { each: string } | { array: string } {
  const { literal, recipe } = assembler.call;
  const run = `${constant(assembler)}.run([${values.join()}])`;
  if (isWholeList(assembler.call.args)) return { array: run };
  let next = 0;
  const text = literal?.body.replace(REF, () => values[next++]);
  const each = text
    ? recipe.kind.selector
      ? text
      : text.slice(1, -1)
    : writeHelperCalls(assembler, values, constant);
  if (each !== undefined) return { each };
  return {
    array: plainRefs(assembler, values, constant) ?? run,
  };
}
