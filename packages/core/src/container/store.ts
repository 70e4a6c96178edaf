import type { ConfigState } from "../config/state.js";
import { fail } from "../errors.js";
import type { Analysis } from "../resolver/analysis.js";
import type { Field } from "../resolver/fields.js";
import type { Graph, Node } from "../resolver/graph.js";
import type { DisposalFault } from "./dispose.js";
import type { Frame } from "./frame.js";
import type { Compiled } from "./jit.js";
import type { Program } from "./program.js";

export const OPEN = 0;
export const CLOSING = 1;
export const CLOSED = 2;

/** Never written to: every read from it misses. */
export const NO_SLOTS: unknown[] = [];
const NO_CODE: readonly Compiled[] = [];

/** An object that a store must dispose. */
export interface Owned {
  readonly id: number;
  readonly made: unknown;
}

/** What few stores need; a request that builds plain objects makes none of it. */
export class Duties {
  /** The nodes whose cached value is `undefined`, which a slot cannot tell from empty. */
  readonly builtUndefined = new Set<number>();
  readonly owned: Owned[] = [];
  /** Async builds under way, and by node id those that readers share. */
  readonly jobs = new Map<Promise<unknown>, Frame>();
  readonly sharedJobs = new Map<number, Promise<Frame>>();
  /** The scopes with something to dispose or to wait for. The others are not referred to. */
  readonly scopes = new Set<Store>();
  missingInputs?: Set<Field>;
  disposal?: Promise<DisposalFault[]>;
  nowDisposing?: Field;
}

/** The objects of one scope, or as a `RootStore` those of a container. */
export interface Store {
  readonly root: RootStore;
  /** A scope's by `node.slot`; empty in the root. */
  scopedSlots: unknown[];
  phase: number;
  duties: Duties | undefined;
}

export class RootStore implements Store {
  readonly root = this;
  scopedSlots = NO_SLOTS;
  phase = OPEN;
  duties: Duties | undefined = undefined;
  /** By node id. */
  readonly slots: unknown[];
  readonly graph: Graph;
  /** By node id, the functions that its program has generated so far. */
  readonly code: readonly (Compiled | undefined)[];
  /** The frame whose constructor is running, for when that constructor reads the container. */
  frame: Frame | undefined = undefined;
  /** The last cycle found while building, which passes through constructors unwrapped. */
  cycleError: unknown = undefined;
  /** The overrides that were read. */
  usedOverrides: Set<number> | undefined = undefined;
  /** Start no further async build. */
  isHalted = false;

  constructor(
    readonly config: ConfigState,
    readonly analysis: Analysis,
    readonly program: Program | undefined,
  ) {
    this.graph = config.graph;
    this.code = program?.code ?? NO_CODE;
    const { added, size } = config.graph;
    this.slots = added.length ? new Array<unknown>(size) : config.plan.emptySlots.slice();
  }
}

export function noteRead(root: RootStore, id: number, node: Node): void {
  if (node !== root.graph.base[id]) (root.usedOverrides ??= new Set()).add(id);
}

export function dutiesOf(store: Store): Duties {
  return (store.duties ??= new Duties());
}

/** Makes a scope known to its container, which must then close it. */
export function enlist(store: Store): Duties {
  if (store !== store.root) dutiesOf(store.root).scopes.add(store);
  return dutiesOf(store);
}

export function refuseDisposed(store: Store, address: string): never {
  const what = store.root.phase ? "container" : "scope";
  fail("DISPOSED", address, `the ${what} is disposed. Finish using it first, or make a new one.`);
}
