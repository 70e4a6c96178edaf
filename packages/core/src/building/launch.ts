// A shortcut for the commonest wait: a request's one async factory, such as its transaction, whose
// arguments are all built. It takes the same turns as build-async.ts, and needs no frame.
import { REACHES_CURRENT, REACHES_LAZY } from "../graph/analysis.js";
import type { Node } from "../graph/node.js";
import { DONE } from "../lifecycle/dispose.js";
import { own } from "../lifecycle/ownership.js";
import {
  beginTask,
  enterBuild,
  leaveBuild,
  scopeFor,
  stopRunning,
  type OpenWork,
  type Store,
} from "../lifecycle/store.js";
import { appended, NONE } from "../objects.js";
import { SCOPED, type Kind } from "../specs/kind.js";
import type { Recipe } from "../specs/recipe.js";
import { invoke } from "../specs/targets.js";
import { complete, type Sequel } from "./build-async.js";
import { blame, through } from "./failure.js";
import { Frame } from "./frame.js";
import { publish } from "./settle.js";

/** A read that holds its scope open. `Read`, in resolve.ts, implements it. */
interface Reader<T> extends Sequel<T> {
  readonly store: Store;
  readonly work: OpenWork;
  built(): T | Promise<T>;
}

type Factory = Node & { readonly recipe: Recipe };

function cachedValue(store: Store, id: number): unknown {
  const { slots, graph } = store.root;
  const value = slots[id];
  if (value !== undefined) return value;
  const need = graph.node(id);
  return need.life === SCOPED && need === graph.base[id]
    ? scopeFor(store, need.scope)?.scopedSlots[need.slot]
    : undefined;
}

function canLaunch(store: Store, id: number, node: Node): node is Factory {
  const { root, parent, name, work } = store;
  const { isAsync, life, scope, assembler, recipe, needs } = node;
  if (!isAsync || life !== SCOPED || assembler || !recipe || recipe.options.init) return false;
  if (!parent || name !== undefined || scope !== undefined || work?.builds) return false;
  if (root.observer || root.analysis.flags[id] & (REACHES_LAZY | REACHES_CURRENT)) return false;
  for (let at = 0; at < needs.length; at++) {
    if (cachedValue(store, needs[at]) === undefined) return false;
  }
  return true;
}

function valuesFor(store: Store, { needs }: Node): unknown[] | undefined {
  const values = new Array<unknown>(needs.length);
  for (let at = 0; at < needs.length; at++) {
    if ((values[at] = cachedValue(store, needs[at])) === undefined) return undefined;
  }
  return store.root.isStopped ? undefined : values;
}

function fail<T>(id: number, node: Node, reader: Reader<T>, thrown: unknown): never {
  const { store, work } = reader;
  const failure = through(node.field, blame(store.root, id, thrown));
  stopRunning(work, id);
  for (const join of leaveBuild(work, node.slot) ?? NONE) join({ failure });
  return reader.failed(failure);
}

function succeed<T>(id: number, node: Node, reader: Reader<T>, value: unknown): T | Promise<T> {
  const { store, work } = reader;
  stopRunning(work, id);
  publish(store, id, node, value);
  const readers = leaveBuild(work, node.slot);
  if (readers) for (const join of readers) join({ value, holder: store, mayChange: false });
  return reader.built();
}

async function launch<T>(id: number, node: Factory, reader: Reader<T>): Promise<T> {
  const { store, work } = reader;
  enterBuild(store, work, node.slot);
  await DONE;
  const values = valuesFor(store, node);
  // The container was cleared or stopped in that turn.
  if (!values) return complete(new Frame(store, id), beginTask(store), reader);
  work.running = appended(work.running, id);
  let value: unknown;
  try {
    value = await invoke(node.target, node.isConstructed, values);
    own(store, id, node.recipe, value, values);
  } catch (thrown) {
    fail(id, node, reader, thrown);
  }
  return succeed(id, node, reader, value);
}

/** Starts a read's one wait, if it is of this sort. */
export const tryLaunch = <T>(id: number, node: Node, reader: Reader<T>): Promise<T> | undefined =>
  canLaunch(reader.store, id, node) ? launch(id, node, reader) : undefined;

/** The scoped kind brings this shortcut, so that a program without it does not bundle it. */
export interface LaunchHooks extends Kind {
  readonly tryLaunch?: typeof tryLaunch;
}
