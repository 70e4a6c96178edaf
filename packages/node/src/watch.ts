import {
  fail,
  isObject,
  memberAt,
  requestOf,
  selectFields,
  type Control,
  type Selection,
} from "../../core/src/internal.js";
import { certainlyBuilt } from "./needed.js";

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && "then" in value && typeof value.then === "function";

/** Listens to the promises of `bootstrap`'s `watch`. */
export class Watcher {
  /** The last stage of the start: it builds the watched fields that no other has built. */
  readonly stage: Selection;
  readonly #control: Control;
  readonly #onRejection: (error: unknown) => void;
  readonly #watched = new Set<unknown>();

  constructor(
    control: Control,
    selector: (c: never) => unknown,
    onRejection: (error: unknown) => void,
  ) {
    // In a list, or resolving it would wait for a lone promise.
    this.stage = requestOf(control.config, (c: never) => [selector(c)]);
    this.#control = control;
    this.#onRejection = onRejection;
  }

  /** A promise may reject while the rest of its stage is being built, so each is listened to as soon as it exists. */
  async during(stage: Selection, built: Promise<unknown>): Promise<void> {
    const inStage = certainlyBuilt(this.#control.config, stage.ids);
    for (const { field, rest } of this.stage.resolve ? [] : this.stage.picks) {
      if (!inStage.has(field.id)) continue;
      this.#control
        .resolve(selectFields([field], ([value]) => [memberAt(value, rest)]))
        .then((values) => this.#listen(values))
        .catch(() => {}); // the stage itself fails with it
    }
    const values = await built;
    if (stage !== this.stage) return;
    const wrong = this.#listen(values).findIndex((value) => !isPromise(value));
    if (wrong >= 0) {
      fail(
        "WIRING",
        "watch",
        `item ${wrong + 1} is no promise. Name one that is there once its object is built.`,
      );
    }
  }

  #listen(values: unknown): unknown[] {
    const items: unknown[] = [values].flat(Infinity);
    for (const item of items) {
      if (isPromise(item) && !this.#watched.has(item)) item.then(undefined, this.#onRejection);
      this.#watched.add(item);
    }
    return items;
  }
}
