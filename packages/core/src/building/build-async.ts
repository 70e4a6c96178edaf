// How an async factory starts and settles, on the first request and on any later one.
import { flagsOf, NEEDS_AWAIT } from "../graph/analysis.js";
import { DONE } from "../lifecycle/dispose.js";
import {
  beginTask,
  endTask,
  enterBuild,
  joinBuild,
  leaveBuild,
  refuseDisposed,
  stopRunning,
  type OpenWork,
  type Outcome,
  type Result,
  type Store,
} from "../lifecycle/store.js";
import { appended } from "../objects.js";
import { SCOPED } from "../specs/kind.js";
import { advance, make, makeNow, observe, runFrames, runStep } from "./build.js";
import { blame, Failure, through } from "./failure.js";
import type { Frame } from "./frame.js";
import { isReady } from "./waits.js";

// The cast: the compiler has matched `init` to the target.
const init = ({ recipe, value }: Frame): unknown => recipe?.options.init?.(value as never);

/** Where a store keeps a node's build while readers may join it. */
const placeOf = ({ id, node }: Frame): number => (node.life === SCOPED ? node.slot : id);

/** What to do with the outcome of a build. Unlike a `then`, it runs in the turn in which the build ends. */
export interface Sequel<T> {
  built(result: Result): T | Promise<T>;
  failed(thrown: unknown): never;
}

export const AS_IT_IS: Sequel<Result> = {
  built: (result) => result,
  failed(thrown) {
    throw thrown;
  },
};

const hasAsync = ({ id, store: { root } }: Frame): boolean =>
  !!(flagsOf(root.analysis, root.graph, id) & NEEDS_AWAIT);

/**
 * Whether an async dependency is still unbuilt. The node's own cache is not consulted: generated code
 * caches fewer forwards, and must take the same turns.
 */
const mustWait = (frame: Frame): boolean =>
  hasAsync(frame) &&
  !(frame.id < frame.store.root.graph.base.length && isReady(frame.store, frame.id));

/** Starts all that a frame needs. It gives a promise only if there is something to wait for. */
function fetchNeeds(frame: Frame): Promise<unknown> | undefined {
  let waiting: Promise<unknown>[] | undefined;
  while (frame.needsMore()) {
    const fetching = fetchNeed(frame, frame.filled++);
    if (fetching) (waiting ??= []).push(fetching);
  }
  return waiting && Promise.all(waiting);
}

function fetchNeed(frame: Frame, position: number): Promise<void> | void {
  try {
    const next = frame.frameAt(position);
    return mustWait(next)
      ? buildAsync(next, AS_IT_IS).then((result) => frame.take(position, result))
      : frame.take(position, runFrames(next));
  } catch (thrown) {
    return Promise.reject(thrown as Error); // passed on as it was thrown
  }
}

/** Gives a build's outcome to the readers that are waiting for it. */
function endBuild(frame: Frame, store: Store, work: OpenWork, outcome: Outcome): void {
  const readers = frame.node.life <= SCOPED && leaveBuild(work, placeOf(frame));
  if (readers) for (const join of readers) join(outcome);
  endTask(store, work);
}

export async function complete<T>(frame: Frame, work: OpenWork, sequel: Sequel<T>): Promise<T> {
  const { id, node, store } = frame;
  const { root } = store;
  try {
    // A factory starts after its caller's turn, and so neither sees nor changes that turn's state.
    // Each level of a chain also starts from an empty call stack.
    await DONE;
    let isBuilt: boolean;
    do {
      const waiting = fetchNeeds(frame);
      if (waiting) await waiting;
      // A synchronous read may have built it meanwhile.
      isBuilt = !node.isAsync && frame.recall();
      if (!isBuilt && root.isStopped && !root.sharing?.isUsedElsewhere(id)) {
        refuseDisposed(root, node.field.address);
      }
    } while (!isBuilt && (node.assembler ?? node.kind.choose) && runStep(frame, advance));

    if (node.isAsync) {
      const end = observe(frame);
      work.running = appended(work.running, id);
      try {
        frame.adopt(await runStep(frame, make));
        if (frame.recipe?.options.init) await runStep(frame, init);
      } catch (thrown) {
        throw thrown instanceof Failure ? thrown : blame(root, id, thrown);
      } finally {
        stopRunning(work, id);
        end?.();
      }
      frame.publish();
    } else if (!isBuilt) makeNow(frame);
  } catch (thrown) {
    const failure = through(node.field, thrown);
    endBuild(frame, store, work, { failure });
    return sequel.failed(failure);
  }
  endBuild(frame, store, work, frame);
  return sequel.built(frame);
}

const follow = <T>(outcome: Promise<Outcome>, sequel: Sequel<T>) =>
  outcome.then((got) => ("failure" in got ? sequel.failed(got.failure) : sequel.built(got)));

/** Builds a frame's node, awaiting async specs on the way, independent ones side by side. */
export function buildAsync<T>(frame: Frame, sequel: Sequel<T>): Promise<T> {
  const { node, store } = frame;
  if (!hasAsync(frame) || frame.recall()) return follow(Promise.resolve(runFrames(frame)), sequel);
  const isShared = node.life <= SCOPED;
  const underWay = isShared && joinBuild(store, placeOf(frame));
  if (underWay) return follow(underWay, sequel);
  const work = beginTask(store);
  if (isShared) enterBuild(store, work, placeOf(frame));
  return complete(frame, work, sequel);
}
