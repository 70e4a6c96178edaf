// Generates a function that builds one node. Its source holds numbers and fixed text only: classes,
// functions and values reach it as the constants k0, k1…
// In that source, c is the store, r its root, s the root's slots, t the scope's, i the id that a
// reader passed, and v1, v2… are results.
import { flagsOf, REACHES_LAZY } from "../resolver/analysis.js";
import type { Field } from "../resolver/fields.js";
import { SCOPED, TRANSIENT, type Node } from "../resolver/graph.js";
import { buildPlain } from "./build-plain.js";
import { blame, through, toPublic } from "./failure.js";
import { ASYNC_DISPOSE, DISPOSE, own } from "./ownership.js";
import { readClosing } from "./read.js";
import type { RootStore, Store } from "./store.js";

/** Given its node's id it does all that `read` does; without, it is one step of a build. */
type Generated = (store: Store, id?: number) => unknown;

/** `height` is how many generated functions may stand below it on the call stack. */
export type Compiled = Generated & { readonly height: number };

/** A place that can throw: the fields that lead there, innermost first, and whether it runs their own code. */
type Site = readonly [path: readonly Field[], isOwnCode: boolean];

const MAX_INLINED = 64;
const MAX_DEPTH = 32;

let functions = 0;
let isForbidden = false;

/** The rest is left to the interpreter, which catches a cycle closed by `lazy` and tells undefined from unbuilt. */
function canCompile({ graph, analysis }: RootStore, id: number): boolean {
  const node = graph.node(id);
  const { op, life } = node;
  return (
    node === graph.base[id] &&
    !node.isAsync &&
    node.deps.length <= MAX_INLINED &&
    !(flagsOf(analysis, graph, id) & REACHES_LAZY) &&
    (op === "new" || op === "alias" || op === "constant" || life === TRANSIENT)
  );
}

const isCached = ({ op, life }: Node): boolean => op === "new" && life !== TRANSIENT;

// Apart from `compile`, so that its closure holds no container.
const unwinder =
  (sites: readonly Site[]) => (root: RootStore, at: number, thrown: unknown, id?: number) => {
    const [path, isOwnCode] = sites[at] ?? [[]];
    const first = isOwnCode ? blame(root, path[0], thrown) : thrown;
    const failure = path.reduce((inner, field) => through(field, inner), first);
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
  const isScoped = top.life === SCOPED;
  const constants: unknown[] = [];
  const sites: Site[] = [];
  const inlinedScoped = new Set<number>();
  let body = "";
  let results = 0;
  let height = 0;

  const constant = (value: unknown) => `k${constants.push(value) - 1}`;
  const site = (...place: Site) => `at=${sites.push(place) - 1};`;
  const interpreted = (at: number) => `${constant(buildPlain)}(c,${at},0)`;

  function slotOf(at: number): string {
    const node = graph.node(at);
    return node.life === SCOPED && node === graph.base[at] ? `t[${node.slot}]` : `s[${at}]`;
  }

  function inline(at: number, outer: readonly Field[]): string {
    const { op, target, deps, field } = graph.node(at);
    if (op === "constant") return constant(target);
    const path = [field, ...outer];
    const args = deps.map((dep) => argument(dep, path)).join();
    if (op === "alias") return args;
    const call = `${op === "new" ? "new " : ""}${constant(target)}(${op === "gather" ? `[${args}]` : args})`;
    body += `${site(path, true)}const v${++results}=${call};`;
    return `v${results}`;
  }

  function inlineAndCache(at: number, outer: readonly Field[]): string {
    const { life, recipe } = graph.node(at);
    const made = inline(at, outer);
    const mayOwn =
      !!recipe?.options.dispose ||
      `${constant(ASYNC_DISPOSE)} in ${made}||${constant(DISPOSE)} in ${made}`;
    body += `if(${mayOwn})${constant(own)}(${life === SCOPED ? "c" : "r"},${at},${made},[]);${slotOf(at)}=${made};`;
    return made;
  }

  function callOut(at: number, path: readonly Field[]): string {
    const callee = code[at] ?? compile(root, code, at, depth + path.length);
    const isShallow = callee && callee.height < MAX_DEPTH;
    if (isShallow) height = Math.max(height, callee.height + 1);
    body += site(path, false);
    return isShallow ? `${constant(callee)}(c)` : interpreted(at);
  }

  function argument(at: number, path: readonly Field[]): string {
    const node = graph.node(at);
    const fits =
      sites.length < MAX_INLINED && depth + path.length <= MAX_DEPTH && canCompile(root, at);
    if (fits && !isCached(node)) return inline(at, path);
    const name = `v${++results}`;
    body += `let ${name}=${slotOf(at)};if(${name}===undefined){`;
    // A scope starts empty, so a scoped object's first user is the one to build it.
    const isFirstUse = fits && isScoped && node.life === SCOPED && !inlinedScoped.has(at);
    if (isFirstUse) inlinedScoped.add(at);
    const made = isFirstUse ? inlineAndCache(at, path) : callOut(at, path);
    body += `${name}=${made}}`;
    return name;
  }

  if (isScoped) body += `if(c===r)return ${interpreted(id)};`;
  if (isCached(top)) body += `if(${slotOf(id)}!==undefined)return ${slotOf(id)};`;
  const made = isCached(top) ? inlineAndCache(id, []) : inline(id, []);
  if (top.op === "alias") body += `s[${id}]=s[${top.deps[0]}];`;
  body =
    `if(i!==undefined&&(c.phase||r.phase))return ${constant(readClosing)}(c,i);` +
    `try{${body}return ${made}}catch(e){throw ${constant(unwinder(sites))}(r,at,e,i)}`;

  // The serial number keeps the engine from sharing type feedback between equal sources.
  const source =
    `"use strict";const[${constants.map((_, index) => `k${index}`).join()}]=k;` +
    `return function f${++functions}(c,i){const r=c.root,s=r.slots,t=c.scopedSlots;let at=-1;${body}}`;
  // A dependency may just have met the refusal, and each one is reported to the page's owner.
  if (isForbidden) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see the head of this file
    const link = new Function("k", source) as (k: unknown[]) => Generated; // as written above
    return (code[id] = Object.assign(link(constants), { height }));
  } catch {
    isForbidden = true;
    return undefined;
  }
}
