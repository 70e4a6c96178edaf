import { flagsOf, NEEDS_AWAIT } from "../resolver/analysis.js";
import { SCOPED, SINGLETON } from "../resolver/graph.js";
import { build, make } from "./build.js";
import { blame, through } from "./failure.js";
import { Frame } from "./frame.js";
import { enlist, refuseDisposed, type Store } from "./store.js";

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

/** Builds a node, awaiting async specs on the way, independent ones side by side. */
export async function buildAsync(from: Store, id: number): Promise<Frame> {
  const { root } = from;
  if (!(flagsOf(root.analysis, root.graph, id) & NEEDS_AWAIT)) return build(from, id);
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
