// The state of a `Run` has two parts: how far it has got, and what will become of its writes.

/**
 * - `open`: its scopes are open, and interceptors or an Observable may be at work in them.
 * - `handling`: the handler is running inside its interceptors.
 * - `answered`: that handler has given a value which is no Observable.
 * - `outlasted`: the interceptors have ended, as after a timeout, but the handler is still running.
 * - `ended`: it is committing or rolling back, or has let go of its scopes.
 */
export type Stage = "open" | "handling" | "answered" | "outlasted" | "ended";

/** How a handler settles. `unanswered` is with an error, or with an Observable that has yet to run. */
export type Settled = "answer" | "unanswered";

export type Step = "handle" | Settled | "end";

const STAGES: Record<Stage, Partial<Record<Step, Stage>>> = {
  open: { handle: "handling", end: "ended" },
  handling: { answer: "answered", unanswered: "open", end: "outlasted" },
  answered: { end: "ended" },
  outlasted: { answer: "ended", unanswered: "ended" },
  ended: {},
};

/**
 * - `commit`: nothing has gone wrong.
 * - `discard`: nothing is committed, but interceptors may still use what is no transaction.
 * - `replaced`: another attempt has begun, so everything is released once the handler has settled.
 * - `failed`: everything is released before the exception filters run.
 */
export type Fate = "commit" | "discard" | "replaced" | "failed";

export type Setback = "giveUp" | "repeat" | "fail";

const FATES: Record<Fate, Partial<Record<Setback, Fate>>> = {
  commit: { giveUp: "discard", fail: "failed" },
  discard: { repeat: "replaced", fail: "failed" },
  replaced: { fail: "failed" },
  failed: {},
};

// What a table leaves out changes nothing.
export const stageAfter = (stage: Stage, step: Step): Stage => STAGES[stage][step] ?? stage;
export const fateAfter = (fate: Fate, setback: Setback): Fate => FATES[fate][setback] ?? fate;
