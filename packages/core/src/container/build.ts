import { fail, report } from "../errors.js";
import { cycleProblem } from "../resolver/analysis.js";
import type { Constructor, Factory } from "../resolver/targets.js";
import { isInput } from "../specs/recipe.js";
import { blame, through, toPublic } from "./failure.js";
import { Frame } from "./frame.js";
import { CLOSED, refuseDisposed, type Store } from "./store.js";

// Unrolled, as a spread call costs more than most constructors do.
function construct(Type: Constructor, args: unknown[]): unknown {
  switch (args.length) {
    case 0:
      return new Type();
    case 1:
      return new Type(args[0]);
    case 2:
      return new Type(args[0], args[1]);
    case 3:
      return new Type(args[0], args[1], args[2]);
    default:
      return new Type(...args);
  }
}

// Apart from `make`, so that the function keeps only these two alive.
const lazyReader = (store: Store, id: number) => (): unknown => {
  // A disposer may still call it, so only a finished disposal refuses.
  if (store.phase === CLOSED || store.root.phase === CLOSED) {
    refuseDisposed(store, store.root.graph.node(id).field.address);
  }
  const cached = store.root.slots[id];
  try {
    return cached !== undefined ? cached : build(store, id).value;
  } catch (thrown) {
    throw toPublic(thrown);
  }
};

/** Runs a node whose arguments are ready. The casts: `op` says what the target is. */
export function make(frame: Frame): unknown {
  const { node, args, store } = frame;
  const { op, target } = node;
  if (op === "constant") return target;
  if (op === "alias" || op === "select") return args[args.length - 1];
  if (op === "lazy") return lazyReader(store, node.deps[0]);
  const { root } = store;
  const outer = root.frame;
  root.frame = frame;
  try {
    if (op === "new") return construct(target as Constructor, args);
    return op === "call" ? (target as Factory)(...args) : (target as Factory)(args);
  } catch (thrown) {
    throw node.recipe && isInput(node.recipe.kind) ? thrown : blame(root, node.field, thrown);
  } finally {
    root.frame = outer;
  }
}

/** `outer` is a build whose constructor has called back into the container. */
function refuseReentry(frame: Frame, outer: Frame): void {
  let same: Frame | undefined = outer;
  while (same && (same.id !== frame.id || same.store !== frame.store)) same = same.parent;
  if (!same) return;
  const route = [same.id];
  for (let at: Frame | undefined = frame.parent; at && at !== same; at = at.parent)
    route.push(at.id);
  const { root } = frame.store;
  const mend =
    "A constructor called its lazy argument at once. Keep the function, and call it later.";
  throw (root.cycleError = report([cycleProblem(root.graph, [same.id, ...route.reverse()], mend)]));
}

/** Starts a frame, and says whether it has work to do. */
function needsBuilding(frame: Frame, outer: Frame | undefined): boolean {
  if (frame.recall()) return false;
  if (outer) refuseReentry(frame, outer);
  if (frame.node.isAsync) {
    fail(
      "NOT_READY",
      frame.node.field.address,
      "is async and not built yet. Use await container.resolve(…).",
    );
  }
  return true;
}

/** Builds a node and what it needs, depth first, on a stack of frames in place of recursion. */
export function build(store: Store, id: number): Frame {
  const { slots, frame: outer } = store.root;
  const first = new Frame(store, id, outer);
  if (!needsBuilding(first, outer)) return first;
  let frame = first;
  try {
    for (;;) {
      if (frame.filled < frame.args.length) {
        const dep = frame.dependency(frame.filled);
        const cached = slots[dep];
        if (cached !== undefined) {
          frame.args[frame.filled++] = cached;
          continue;
        }
        const next = new Frame(frame.store, dep, frame);
        if (needsBuilding(next, outer)) frame = next;
        else frame.take(frame.filled++, next);
        continue;
      }
      frame.settle(make(frame));
      frame.cache();
      const { parent } = frame;
      if (frame === first || !parent) return frame;
      parent.take(parent.filled++, frame);
      frame = parent;
    }
  } catch (thrown) {
    let failure = thrown;
    for (let at: Frame | undefined = frame; at && at !== outer; at = at.parent) {
      failure = through(at.node.field, failure);
    }
    throw failure;
  }
}
