import { fail, report } from "../errors.js";
import { noSuchField, type Branch } from "../graph/fields.js";
import { INSPECT, isProbe } from "../probes.js";
import { readFrom, Reference, refuseAsValue } from "../selectors/refs.js";
import { running } from "../specs/running-selector.js";
import { BRAND, wiringOf } from "../specs/wiring.js";
import type { Draft } from "../types/index.js";
import { assign } from "./assign.js";
import type { ConfigState } from "./state.js";

export const describeBranch = ({ type, fields }: Branch): string =>
  `${type.name} { ${[...fields.keys()].join(", ")} }`;

/**
 * The target of a draft's proxy. It extends Reference, so that a config passed as an argument is
 * refused like a bad ref.
 */
class Handle extends Reference {
  // Private, so that no way of inspecting a config reaches its inputs.
  readonly #state: ConfigState;
  readonly #branch: Branch;

  constructor(state: ConfigState, branch: Branch) {
    super(branch.prefix ? branch.prefix.slice(0, -1).split(".") : [], state.serial);
    this.#state = state;
    this.#branch = branch;
  }

  get state(): ConfigState {
    return this.#state;
  }

  get branch(): Branch {
    return this.#branch;
  }

  override [INSPECT](): string {
    const handle = this[BRAND];
    return describeBranch((handle instanceof Handle ? handle : this).branch);
  }
}

/** A spread asks for each property's descriptor, and then reads it. */
let lastListed: string | undefined;

function read(handle: Handle, key: string | symbol, isListing?: boolean): unknown {
  if (key === BRAND) return handle;
  const { state, branch } = handle;
  if (typeof key === "symbol") {
    return key === Symbol.toPrimitive ? () => describeBranch(branch) : undefined;
  }
  const field = branch.fields.get(key);
  if (field?.child) return draftOf(state, field.child);
  if (field) {
    const isSpread = key === lastListed;
    lastListed = isListing ? key : undefined;
    if (running.reader || isListing) return readFrom(handle, key);
    const reference = handle.step(key);
    // A perturbation's function is running in a container. It wants the field's value, and would get a ref.
    if (state.isBuilding) refuseAsValue(reference);
    if (!isSpread && !state.analysis) (state.refsGiven ??= []).push(reference);
    return reference.proxy;
  }
  if (isProbe(key)) return undefined;
  throw report([noSuchField("UNKNOWN_FIELD", branch, key)]);
}

function write({ state, branch }: Handle, key: string | symbol, given: unknown): boolean {
  assign(state, branch, [[[String(key)], given]]);
  return true;
}

const traps: ProxyHandler<Handle> = {
  get: (handle, key) => read(handle, key),
  set: write,
  defineProperty: (handle, key, { value }) => write(handle, key, value),
  deleteProperty: ({ branch, state }, key) =>
    fail(
      state.isFrozen ? "FROZEN" : "WIRING",
      branch.prefix + String(key),
      "a field cannot be deleted.",
    ),
  has: ({ branch }, key) => (typeof key === "string" ? branch.fields.has(key) : key === BRAND),
  ownKeys: ({ branch }) => [...branch.fields.keys()],
  getOwnPropertyDescriptor: (handle, key) =>
    typeof key === "string" && handle.branch.fields.has(key)
      ? { value: read(handle, key, true), enumerable: true, configurable: true, writable: true }
      : undefined,
};

export const draftOf = <C>(state: ConfigState, branch = state.plan.root): Draft<C> =>
  // The cast: the traps give it the fields of C.
  (state.drafts[branch.index] ??= new Proxy(new Handle(state, branch), traps)) as Draft<C>;

export function handleOf(config: unknown): {
  readonly state: ConfigState;
  readonly branch: Branch;
} {
  // Read directly, as `wiringOf` would cost a second call of the proxy. The cast: anything else gives undefined.
  const handle = (config as Partial<Handle> | undefined)?.[BRAND];
  if (handle instanceof Handle) return handle;
  wiringOf(config); // which refuses another copy's config in its own words
  fail("WIRING", "", "expected a config. Make one with getConfig(Class).");
}

/** For operations on a whole tree. */
export function rootStateOf(config: unknown): ConfigState {
  const { state, branch } = handleOf(config);
  if (branch.parent)
    fail("WIRING", branch.prefix.slice(0, -1), "this is a child config. Pass its root.");
  return state;
}
