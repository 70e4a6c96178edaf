// The general way to build what must be awaited. resolve.ts has a quicker one for most requests.
import { flagsOf, NEEDS_AWAIT } from "../graph/analysis.js";
import { SCOPED } from "../graph/node.js";
import {
  beginTask,
  endTask,
  refuseDisposed,
  stopRunning,
  type OpenWork,
  type Store,
} from "../lifecycle/store.js";
import type { Recipe } from "../specs/recipe.js";
import { advance, build, make, makeNow, observe, runStep } from "./build.js";
import { blame, Failure, through } from "./failure.js";
import { Frame, type Result } from "./frame.js";

// The cast: the compiler has matched `init` to the target.
const init = ({ recipe, value }: Frame): unknown => recipe?.options.init?.(value as never);

async function complete(frame: Frame, work: OpenWork): Promise<Frame> {
  const { id, node, store } = frame;
  const { root } = store;
  const fetch = async (dep: number, position: number) =>
    frame.take(position, await buildAsync(store, dep, frame.specs?.[position], frame));
  // Each level of a chain starts from an empty call stack.
  await Promise.resolve();
  do {
    try {
      await Promise.all(frame.wanted.map(fetch));
    } catch (thrown) {
      throw through(node.field, thrown);
    }
    // A synchronous read may have built it since its last dependency settled.
    if (frame.recall()) return frame;
    if (root.isStopped) refuseDisposed(root, node.field.address);
  } while (runStep(frame, advance));
  if (!node.isAsync) return (makeNow(frame), frame);

  const end = observe(frame);
  work.running.push(id);
  try {
    frame.settle(await runStep(frame, make));
    if (frame.recipe?.options.init) await runStep(frame, init);
  } catch (thrown) {
    throw thrown instanceof Failure ? thrown : blame(root, id, thrown);
  } finally {
    stopRunning(work, id);
    end?.();
  }
  frame.finish();
  return frame;
}

/** Builds a node, awaiting async specs on the way, independent ones side by side. */
export async function buildAsync(
  from: Store,
  id: number,
  spec?: Recipe,
  asker?: Frame,
): Promise<Result> {
  const { root } = from;
  if (!(flagsOf(root.analysis, root.graph, id) & NEEDS_AWAIT)) return build(from, id, spec, asker);
  const frame = new Frame(from, id, asker, spec);
  if (frame.recall()) return frame;
  const { store, node } = frame;
  const index = node.life === SCOPED ? node.slot : id;
  const isShared = node.life <= SCOPED;
  const underWay =
    isShared &&
    (store.work?.builds?.[index] ?? store.work?.launches.find((at) => at.id === id)?.join());
  if (underWay) return underWay;
  const work = beginTask(store);
  const result = complete(frame, work);
  const builds = isShared ? (work.builds ??= []) : undefined;
  if (builds) builds[index] = result;
  try {
    return await result;
  } finally {
    if (builds) builds[index] = undefined;
    endTask(store, work);
  }
}
