// The local inputs that a parent writes for a child.
import { refuse } from "../../errors.js";
import { constantNode, forwardKind, HANDED_ON } from "../../graph/basic-kinds.js";
import type { Field } from "../../graph/fields.js";
import { Node } from "../../graph/node.js";
import { dataAt, isObject, isPlain, type Plain } from "../../objects.js";
import { accept } from "../../planning/inputs.js";
import { Linker } from "../../planning/link.js";
import { Reference } from "../../selectors/refs.js";
import { sampleArguments } from "../../selectors/trace.js";
import { TracedCall } from "../../selectors/tracer.js";
import { INHERITED, SINGLETON } from "../../specs/kind.js";
import { Recipe, recipeOf } from "../../specs/recipe.js";
import { wiringOf, wiringWithin } from "../../specs/wiring.js";
import type { KindDefinition } from "../definition.js";
import { helper } from "../helper.js";

/** What stands at one place in a local input, as two runs of the selector show it. */
export type Written =
  | Reference
  /** A primitive, or an object from outside the selector. */
  | { readonly fixed: unknown }
  /** An array or object literal. */
  | { readonly entries: Map<PropertyKey, Written>; readonly isArray: boolean }
  /** A spec, or anything else that the selector makes anew. It is named by its place in the parent. */
  | { readonly made: string };

function compare(first: unknown, second: unknown, place: string, above: unknown[] = []): Written {
  const wiring = wiringOf(first);
  if (wiring) return wiring instanceof Reference ? wiring : { made: place };
  if (Object.is(first, second) && !wiringWithin(first).length) return { fixed: first };
  if (!isPlain(first) || !isObject(second) || above.includes(first)) return { made: place };
  const entries = new Map<PropertyKey, Written>();
  for (const key of Reflect.ownKeys(first)) {
    if (Object.getOwnPropertyDescriptor(first, key)?.get) return { made: place };
    entries.set(
      key,
      compare(first[key], dataAt(second, key), `${place}.${entries.size}`, [...above, first]),
    );
  }
  return { entries, isArray: Array.isArray(first) };
}

const holdsOnlyData = (written: Written): boolean =>
  "fixed" in written ||
  ("entries" in written && [...written.entries.values()].every(holdsOnlyData));

/**
 * Two children are one config if their inputs were equal at the check. So they are built with those
 * values, and not a later run's.
 */
function restoreFixed(written: Written, made: unknown): void {
  if (!("entries" in written) || !isObject(made)) return;
  for (const [key, inner] of written.entries) {
    const found = (made as Plain)[key]; // any object can be indexed
    if (!("fixed" in inner)) restoreFixed(inner, found);
    else if (!Object.is(found, inner.fixed)) Reflect.set(made, key, inner.fixed);
  }
}

function valueIn(spec: unknown): unknown {
  const recipe = recipeOf(spec);
  return recipe && sampleArguments(recipe)[0];
}

/** An input that the selector makes. Its target is the input's position, and its source the input's own spec. */
const takenFromRun = (written: Written): KindDefinition => ({
  name: "forward",
  life: INHERITED,
  passes: "value",
  choose({ node, args: [specs] }) {
    // The casts: as `givenInputs` links them.
    const spec = (specs as unknown[])[node.target as number];
    if ("entries" in written) restoreFixed(written, valueIn(spec));
    return [node.sources[0], spec];
  },
});

/** Each local input as a spec of its own, which has the input's name as its target. */
export function toArguments(given: unknown): unknown[] {
  if (!isObject(given) || Array.isArray(given))
    refuse("give local inputs as (c) => ({ name: value }).");
  return Object.entries(given).map(([name, input]) => helper(ONE_INPUT, () => [input], name));
}

const ONE_INPUT = /* @__PURE__ */ forwardKind("own", true);

/** One run of the selector serves all that it makes, so that one variable there is one object. */
const RUN: KindDefinition = {
  name: "child",
  life: SINGLETON,
  toArguments,
  make: ({ args }) => args,
};

function runOf({ recipe, reads, specsMade }: TracedCall): TracedCall {
  return Object.assign(new TracedCall(new Recipe(RUN, undefined, recipe.args)), {
    reads,
    specsMade,
  });
}

export interface Given {
  readonly written: Written;
  /** Makes the node that gives its value. */
  readonly link: (input: Field, linker: Linker) => Node;
}

/** Reads the local inputs that a `child` field gives. */
export function givenInputs(via: Field, call: TracedCall): Map<string, Given> {
  const given = new Map<string, Given>();
  if (!call.parts.length) return given;
  const again = sampleArguments(call.recipe).map(valueIn);
  let ownLinker: Linker | undefined;
  let run: number | undefined;

  call.parts.forEach(({ wiring }, position) => {
    const input = wiring as TracedCall; // as `toArguments` made it
    const [first] = input.args;
    const written = compare(first, again[position], `${via.declaration.name}.${position}`);
    const link: Given["link"] = (field, { graph, root, problems }) => {
      const linker = (ownLinker ??= new Linker(graph, root, problems));
      const place = { field, scope: via.owner };
      if ("fixed" in written) return constantNode(written.fixed, field);
      if (written instanceof Reference) {
        return new Node(HANDED_ON, field).takes([linker.idOf(written, place)]);
      }
      if (holdsOnlyData(written)) accept(field, first, problems);
      run ??= graph.add(linker.node(runOf(call), place));
      const source = graph.add(Object.assign(linker.node(input, place), { isPerRun: true }));
      const node = new Node(takenFromRun(written), field, undefined, position);
      node.needs = [run];
      node.sources = [source];
      node.deps = [run, source];
      if (!recipeOf(first)) node.life = SINGLETON;
      return node;
    };
    given.set(String(input.recipe.target), { written, link });
  });
  return given;
}
