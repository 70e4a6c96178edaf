import { flagsOf, NEEDS_AWAIT } from "../resolver/analysis.js";
import { NO_SLOT, SCOPED, SINGLETON } from "../resolver/graph.js";
import { build, make } from "./build.js";
import { blame, through } from "./failure.js";
import { Frame } from "./frame.js";
import { enlist, refuseDisposed, type RootStore, type Store } from "./store.js";

async function complete(frame: Frame): Promise<Frame> {
  const { node, store, args } = frame;
  const { root } = store;
  const { recipe, field } = node;
  const fetch = async (position: number) =>
    frame.take(position, await buildAsync(store, frame.dependency(position)));
  // Each level of a chain starts from an empty call stack.
  await Promise.resolve();
  try {
    if (node.op === "select") {
      await fetch(0);
      await fetch(1);
    } else {
      await Promise.all(Array.from(args.keys(), fetch));
    }
  } catch (thrown) {
    throw through(field, thrown);
  }
  frame.filled = args.length;
  // A synchronous read may have built it since its last dependency settled.
  if (frame.recall()) return frame;
  if (root.isHalted) refuseDisposed(root, field.address);
  const made = make(frame);
  if (node.isAsync) {
    try {
      frame.settle(await made);
      // The cast: the compiler has matched `init` to the target.
      await recipe?.options.init?.(frame.value as never);
    } catch (thrown) {
      throw blame(root, field, thrown);
    }
  } else {
    frame.settle(made);
  }
  frame.cache();
  return frame;
}

const MAX_LOOKS = 64;

const mayAwait = ({ analysis, graph, slots }: RootStore, id: number) =>
  flagsOf(analysis, graph, id) & NEEDS_AWAIT && slots[id] === undefined;

/** Whether a node can be built with nothing to wait for. Past a short search it says no. */
export function isReady({ root, scopedSlots, duties }: Store, id: number): boolean {
  if (!mayAwait(root, id)) return true;
  const found = [id];
  for (const at of found) {
    const { isAsync, deps, slot, life } = root.graph.node(at);
    if (slot !== NO_SLOT && scopedSlots[slot] !== undefined) continue;
    const isUnderWay = (life === SINGLETON ? root.duties : duties)?.sharedJobs.has(at);
    if (isAsync || isUnderWay || found.length + deps.length > MAX_LOOKS) return false;
    for (const dep of deps) if (mayAwait(root, dep) && !found.includes(dep)) found.push(dep);
  }
  return true;
}

/** Builds a node, awaiting async specs on the way, independent ones side by side. */
export async function buildAsync(from: Store, id: number): Promise<Frame> {
  const { root } = from;
  if (isReady(from, id)) return build(from, id);
  const frame = new Frame(from, id);
  if (frame.recall()) return frame;
  const { store, node } = frame;
  const { jobs, sharedJobs, owned } = enlist(store);
  const shared = sharedJobs.get(id);
  if (shared) return shared;
  const job = complete(frame);
  jobs.set(job, frame);
  if (node.life === SINGLETON || node.life === SCOPED) sharedJobs.set(id, job);
  try {
    return await job;
  } finally {
    jobs.delete(job);
    sharedJobs.delete(id);
    if (!jobs.size && !owned.length && !store.phase) root.duties?.scopes.delete(store);
  }
}
