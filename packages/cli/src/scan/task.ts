import type { Json } from "../../../inspect/src/json.js";
import type { Settings } from "../settings.js";

/** What all the cases of a scan have in common. */
export interface Study {
  readonly settings: Settings;
  readonly share: readonly string[];
  /** A field's address, perhaps with a method's name after it. */
  readonly run: string;
}

/** One case. It is all data: no code, and no path. */
export interface Task {
  readonly study: Study;
  /** Its place in the scan, from 0. */
  readonly index: number;
  readonly timeoutMs?: number;
  /** By address, as they were typed. */
  readonly params: Readonly<Record<string, string>>;
}

export type CaseResult = { readonly result: Json } | { readonly error: string };

/** `fatal`: no case can run, so the scan stops in place of writing a row. */
export type Answer = CaseResult | { readonly fatal: string };

export type ScanRow = { readonly case: number; readonly params: Record<string, Json> } & CaseResult;

/** Somewhere to run cases: this thread, a pool of threads, or a queue. */
export interface Executor {
  /** How many cases to keep under way. */
  readonly lanes: number;
  run(task: Task): Promise<Answer>;
  /** Called once the case's row is safe. */
  release?(index: number): void;
  close(): Promise<void>;
}
