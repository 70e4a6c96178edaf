// The quick way to run a request's async factory: by generated code, and with no promise but its own.
import type { Node } from "../graph/node.js";
import { noteCommit, own } from "../lifecycle/ownership.js";
import { beginTask, endTask, scopeFor, type OpenWork, type Store } from "../lifecycle/store.js";
import { NONE } from "../objects.js";
import type { Recipe } from "../specs/recipe.js";
import { blame, Failure } from "./failure.js";
import { cacheIn, type Result } from "./frame.js";
import type { Compiled, Started } from "./jit.js";
import { areBuilt } from "./waits.js";

/** A scoped async factory that is running. Whoever launched it hands its outcome to `keep` or `fail`. */
export class Launch {
  /** The factory's. Missing only while the factory is being called. */
  promise!: Promise<unknown>;
  started!: Started;
  value: unknown = undefined;
  failure: [thrown: unknown] | undefined = undefined;

  constructor(
    readonly scope: Store,
    readonly work: OpenWork,
    readonly id: number,
    readonly node: Node,
  ) {}

  begin(start: Compiled): this {
    const { work } = this;
    work.launches = work.launches.length ? [...work.launches, this] : [this];
    try {
      this.started = start(this.scope) as Started; // as for any async node
      this.promise = Promise.resolve(this.started[0]);
    } catch (thrown) {
      // Generated code has blamed it already.
      this.failure = [thrown];
      this.promise = Promise.reject(thrown as Error);
    }
    return this;
  }

  keep(value: unknown): void {
    const { scope, id, node, started } = this;
    const recipe = node.recipe as Recipe; // an async node is a spec
    try {
      own(scope, id, recipe, value, started[1], started[2]);
    } catch (thrown) {
      throw this.fail(thrown);
    }
    cacheIn(scope, id, node.slot, (this.value = value));
    noteCommit(scope, id, recipe, value);
    this.end();
  }

  /** Gives what to throw. */
  fail(thrown: unknown): unknown {
    this.failure ??= [thrown instanceof Failure ? thrown : blame(this.scope.root, this.id, thrown)];
    this.end();
    return this.failure[0];
  }

  end(): void {
    const { work } = this;
    work.launches = work.launches.length > 1 ? work.launches.filter((at) => at !== this) : NONE;
    endTask(this.scope, work);
  }

  /** For a further reader. It listens after the first one, so the outcome is there by then. */
  async join(): Promise<Result> {
    // The factory itself may be what is asking.
    await Promise.resolve();
    await Promise.allSettled([this.promise]);
    if (this.failure) throw this.failure[0];
    return { value: this.value, holder: this.scope, mayChange: false };
  }
}

/** Starts a scoped node's async factory, if it is hot, is not running, and has all that it needs. */
export function launch(store: Store, id: number, node: Node): Launch | undefined {
  const { root } = store;
  const { program } = root;
  const scope = node.isAsync && scopeFor(store, node.scope);
  if (!scope || !root.generatesCode || root.isStopped) return undefined;
  const { work } = scope;
  if (work && (work.builds?.[node.slot] || work.launches.some((at) => at.id === id)))
    return undefined;
  const start = program.starter(root, id);
  return start && areBuilt(scope, program.argumentWaits(root, id))
    ? new Launch(scope, beginTask(scope), id, node).begin(start)
    : undefined;
}
