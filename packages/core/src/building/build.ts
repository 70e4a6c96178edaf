import { fail, report } from "../errors.js";
import { cycleProblem, flagsOf, REACHES_CURRENT } from "../graph/analysis.js";
import type { RootStore, Store } from "../lifecycle/store.js";
import { blame, through } from "./failure.js";
import { Frame, type BuildContext } from "./frame.js";

// The cast: only `runStep` sets it.
export const runningFrame = (root: RootStore) => root.frame as Frame | undefined;

/** Runs a step of a frame that may call the user's code, and blames its node for what that throws. */
export function runStep<T>(frame: Frame, step: (frame: Frame) => T): T {
  const { store, id, node } = frame;
  const { root } = store;
  const { config, graph, context, frame: outer } = root;
  const wasBuilding = config.isBuilding;
  root.frame = frame;
  config.isBuilding = node !== graph.base[id];
  try {
    // What outlives a request is built outside it, so that `current` cannot hand it that request's objects.
    return context && frame.isLongLived && flagsOf(root.analysis, graph, id) & REACHES_CURRENT
      ? context.run(store, step.bind(undefined, frame))
      : step(frame);
  } catch (thrown) {
    throw blame(root, id, thrown);
  } finally {
    root.frame = outer;
    config.isBuilding = wasBuilding;
  }
}

export const advance = (frame: Frame): boolean => frame.advance();
export const make = (frame: Frame): unknown => frame.make();

/** Tells the container's observer, if it has one, and gives what to call at the end. */
export const observe = ({ store, node }: Frame): (() => void) | undefined =>
  node.kind.makes ? store.root.observer?.(node) : undefined;

/** Ends a build whose arguments are all there, and that has nothing to await. */
export function makeNow(frame: Frame): void {
  const end = observe(frame);
  try {
    frame.adopt(runStep(frame, make));
  } finally {
    end?.();
  }
  frame.publish();
}

export function refuseCycle(root: RootStore, route: readonly number[], fix: string): never {
  throw (root.cycleError = report([cycleProblem(root.graph, route, fix)]));
}

/** `outer` is a build whose constructor has called back into the container. */
function refuseReentry(frame: Frame, outer: Frame): void {
  let same: Frame | undefined = outer;
  while (same && (same.id !== frame.id || same.store !== frame.store)) same = same.parent;
  if (!same) return;
  const route = [same.id];
  for (let at = frame.parent; at && at !== same; at = at.parent) route.push(at.id);
  refuseCycle(
    frame.store.root,
    [same.id, ...route.reverse()],
    "A constructor called its lazy argument at once. Keep the function, and call it later.",
  );
}

/** Starts a frame, and says whether it has work to do. */
function needsBuilding(frame: Frame, outer: Frame | undefined): boolean {
  if (frame.recall()) return false;
  if (outer) refuseReentry(frame, outer);
  if (frame.node.isAsync) {
    fail(
      "NOT_READY",
      frame.node.field.address,
      "is async and not built yet. Use await container.resolve(…), or inject it with lazy.async(…) or current.async(…).",
    );
  }
  return true;
}

/** Builds a frame's node and what it needs, depth first, on a stack of frames in place of recursion. */
export function runFrames(first: Frame): Frame {
  const outer = runningFrame(first.store.root);
  if (!needsBuilding(first, outer)) return first;
  let frame = first;
  try {
    for (;;) {
      const { node } = frame;
      if (frame.needsMore()) {
        const next = frame.frameAt(frame.filled);
        if (needsBuilding(next, outer)) frame = next;
        else frame.take(frame.filled++, next);
        continue;
      }
      if ((node.assembler ?? node.kind.choose) && runStep(frame, advance)) continue;
      makeNow(frame);
      const { parent } = frame;
      if (frame === first || !parent) return frame;
      parent.take(parent.filled++, frame);
      frame = parent;
    }
  } catch (thrown) {
    let failure = thrown;
    for (let at: Frame | undefined = frame; at && at !== first.parent; at = at.parent) {
      failure = through(at.node.field, failure);
    }
    throw failure;
  }
}

/** Builds a node that has nothing to await. */
export const build = (store: Store, id: number, buildContext?: BuildContext): unknown =>
  runFrames(
    new Frame(store, id, runningFrame(store.root), buildContext?.spec, buildContext?.receiver),
  ).value;
