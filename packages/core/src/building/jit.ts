// Generates a function that builds one node. Classes, functions and values reach it as the constants
// k0, k1… Beside fixed text and numbers, its source holds only plain property names, and the
// array and object literals of selectors that source/selectors.ts has found to hold nothing else.
// In that source, c is the store, r its root, s the root's slots, t the scope's, i the id that a
// reader passed, and v1, v2… are results.
import { FOR_CONSUMER, ON_LAZY_CYCLE, REACHES_CURRENT } from "../graph/analysis.js";
import type { Node } from "../graph/node.js";
import { ASYNC_DISPOSE, DISPOSE } from "../lifecycle/ownership.js";
import { phaseOf, scopeFor, type Compiled, type RootStore } from "../lifecycle/store.js";
import { SCOPED, SINGLETON } from "../specs/kind.js";
import { buildDirect } from "./build-direct.js";
import { blame, through, toPublic } from "./failure.js";
import { writeArguments } from "./jit-arguments.js";
import { readClosing } from "./read-closing.js";
import { settle } from "./settle.js";

/** A place that can throw: the nodes that lead there, innermost first, and whether it runs that one's own code. */
type Site = readonly [path: readonly number[], isOwnCode: boolean];

const MAX_INLINED = 64;
const MAX_DEPTH = 32;

let functions = 0;
let isForbidden = false;

/** The rest is left to the interpreter. */
function canCompile({ graph, analysis }: RootStore, id: number): boolean {
  const node = graph.node(id);
  const isLongLived = node.life === SINGLETON || node.scope !== undefined;
  return (
    node === graph.base[id] &&
    node.needs.length <= MAX_INLINED &&
    !node.assembler?.inner.length &&
    !node.isAsync &&
    !(analysis.flags[id] & (ON_LAZY_CYCLE | FOR_CONSUMER | (isLongLived ? REACHES_CURRENT : 0))) &&
    node.kind.emit?.(node, "", () => "") !== undefined
  );
}

const isCached = ({ life, kind }: Node): boolean => life <= SCOPED && !!(kind.makes ?? kind.passes);

// Apart from `compile`, so that its closure holds no container.
const unwinder =
  (sites: readonly Site[]) => (root: RootStore, at: number, thrown: unknown, id?: number) => {
    const [path, isOwnCode] = sites[at] ?? [[]];
    const first = isOwnCode ? blame(root, path[0], thrown) : thrown;
    const failure = path.reduce(
      (inner, step) => through(root.graph.node(step).field, inner),
      first,
    );
    return id === undefined ? failure : toPublic(failure);
  };

/** Compiles a node and those it needs into `code`. Gives nothing where it cannot, or may not. */
export function compile(
  root: RootStore,
  code: (Compiled | undefined)[],
  id: number,
  depth = 0,
): Compiled | undefined {
  if (isForbidden || depth > MAX_DEPTH || !canCompile(root, id)) return undefined;
  const { graph } = root;
  const top = graph.node(id);
  const constants: unknown[] = [];
  const sites: Site[] = [];
  const inlinedScoped = new Set<number>();
  let body = "";
  let results = 0;
  let height = 0;

  const constant = (value: unknown) => `k${constants.push(value) - 1}`;
  const site = (...place: Site) => `at=${sites.push(place) - 1};`;
  const interpreted = (at: number, asker?: number) =>
    `${constant(buildDirect)}(c,${at},0,${asker})`;
  const assign = (expression: string) => {
    body += `const v${++results}=${expression};`;
    return `v${results}`;
  };

  function slotOf(at: number): string {
    const node = graph.node(at);
    if (node.life !== SCOPED || node !== graph.base[at]) return `s[${at}]`;
    return node.scope === top.scope
      ? `t[${node.slot}]`
      : `${constant(scopeFor)}(c,${constant(node.scope)})?.scopedSlots[${node.slot}]`;
  }

  /** Gives the name of the result, and the last arguments of `settle`. */
  function inline(at: number, outer: readonly number[]): [made: string, given: string] {
    const node = graph.node(at);
    const { assembler, kind } = node;
    const path = [at, ...outer];
    const values = node.needs.map((dep) => argument(dep, path));
    const written = assembler
      ? writeArguments(assembler, values, constant)
      : { each: values.join() };
    body += site(path, true);
    const array = "array" in written && assign(written.array);
    const args = "each" in written ? written.each : `...${array}`;
    const given = `[${values.join()}]${array ? `,${array}` : ""}`;
    return [assign(`${kind.emit?.(node, args, constant)}`), given];
  }

  function inlineAndCache(at: number, outer: readonly number[]): string {
    const node = graph.node(at);
    const { dispose, commit } = node.recipe?.options ?? {};
    const [made, given] = inline(at, outer);
    // For an object with nothing to dispose or commit, all that `settle` does is to fill its slot.
    if (!dispose && !commit) {
      const isObject = node.isConstructed ? "" : `Object(${made})===${made}&&`;
      body += `if(${isObject}!(${constant(ASYNC_DISPOSE)} in ${made}||${constant(DISPOSE)} in ${made}))${slotOf(at)}=${made};else `;
    }
    body += `${constant(settle)}(${node.life === SCOPED ? "c" : "r"},${at},${constant(node)},${made},${given});`;
    return made;
  }

  /** The test that a node whose slot is empty has not been built as `undefined`. */
  function isUnbuilt(at: number): string {
    const { life, isConstructed } = graph.node(at);
    return isConstructed ? "" : `&&!${life === SCOPED ? "c" : "r"}.builtUndefined?.has(${at})`;
  }

  function callOut(at: number, path: readonly number[]): string {
    const callee = code[at] ?? compile(root, code, at, depth + path.length);
    const isShallow = callee && callee.height < MAX_DEPTH;
    if (isShallow) height = Math.max(height, callee.height + 1);
    body += site(path, false);
    return isShallow ? `${constant(callee)}(c)` : interpreted(at, path[0]);
  }

  function argument(at: number, path: readonly number[]): string {
    const node = graph.node(at);
    const fits =
      sites.length < MAX_INLINED && depth + path.length <= MAX_DEPTH && canCompile(root, at);
    if (fits && !isCached(node)) return inline(at, path)[0];
    // A scope starts empty, so a scoped object's first user is the one to build it.
    const isFirstUse =
      fits &&
      top.life === SCOPED &&
      node.life === SCOPED &&
      node.scope === top.scope &&
      !inlinedScoped.has(at);
    const name = `v${++results}`;
    body += `let ${name}=${slotOf(at)};if(${name}===undefined${isFirstUse ? isUnbuilt(at) : ""}){`;
    if (isFirstUse) inlinedScoped.add(at);
    const made = isFirstUse ? inlineAndCache(at, path) : callOut(at, path);
    body += `${name}=${made}}`;
    return name;
  }

  if (top.life === SINGLETON) body += `if(r.sharing?.shares[${id}])return ${interpreted(id)};c=r;`;
  if (top.life === SCOPED) {
    const scope =
      top.scope === undefined
        ? "c!==r&&c.name===undefined&&c"
        : `${constant(scopeFor)}(c,${constant(top.scope)})`;
    const isElsewhere = top.scope === undefined ? "!o" : "!o||o.standsFor";
    body += `const o=${scope};if(${isElsewhere})return ${interpreted(id)};c=o;`;
  }
  body += "const t=c.scopedSlots;";
  let result: string;
  if (isCached(top)) {
    body += `if(!(${slotOf(id)}===undefined${isUnbuilt(id)}))return ${slotOf(id)};`;
    result = inlineAndCache(id, []);
  } else {
    [result] = inline(id, []);
    if (top.kind.passes === "value") body += `s[${id}]=s[${top.needs[0]}];`;
  }
  body =
    `if(i!==undefined&&(c.phase||r.phase||c!==r&&c.parent!==r&&${constant(phaseOf)}(c)))return ${constant(readClosing)}(c,i);` +
    `try{${body}return ${result}}catch(e){throw ${constant(unwinder(sites))}(r,at,e,i)}`;

  // The serial number keeps the engine from sharing type feedback between equal sources.
  const source =
    `"use strict";const[${constants.map((_, index) => `k${index}`).join()}]=k;` +
    `return function f${++functions}(c,i){const r=c.root,s=r.slots;let at=-1;${body}}`;
  // A dependency may just have met the refusal, and each one is reported to the page's owner.
  if (isForbidden) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see the head of this file
    const link = new Function("k", source) as (k: unknown[]) => () => unknown; // as written above
    return (code[id] = Object.assign(link(constants), { height }));
  } catch (thrown) {
    // Strict code refuses a few literals that a selector may hold, such as 010.
    isForbidden = !(thrown instanceof SyntaxError);
    return undefined;
  }
}
