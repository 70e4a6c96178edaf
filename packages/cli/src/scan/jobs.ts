// What a scan and its workers send each other.
import { createHash } from "node:crypto";
import type { ConfigState } from "../../../core/src/internal.js";
import type { Settings } from "../settings.js";
import { possibleSecrets } from "./secrets.js";
import type { Answer, Task } from "./task.js";

export interface JobData extends Task {
  /** Lets a worker refuse the jobs of another config, or of another version of its own. */
  readonly shape: string;
  /**
   * The worker puts its answer here, so that it goes when the job is removed. BullMQ would copy a
   * returned one into its events stream. The jobs of version 0.1 lack the key, and want it returned.
   */
  readonly answer?: Answer | null;
}

export const digest = (data: unknown): string =>
  createHash("sha256").update(JSON.stringify(data)).digest("hex");

export const shapeOf = ({ plan }: ConfigState): string =>
  digest(plan.fields.map(({ address, declaration }) => [address, declaration.recipe.kind.name]));

/** Takes the secret inputs out, and lists their names so that they are asked for again. */
export function withoutSecrets(state: ConfigState, settings: Settings): Settings {
  const secrets = possibleSecrets(state);
  const names = new Set(
    state.plan.fields
      .filter(({ id, declaration }) => secrets.has(id) && declaration.rules)
      .map(({ declaration }) => declaration.name),
  );
  const inputs = Object.entries(settings.inputs);
  for (const [name, { isSecret }] of inputs) {
    // A child's input goes by its address, and any input may have been expanded from a secret.
    if (isSecret || state.plan.inputs.get(name)?.some(({ id }) => secrets.has(id))) names.add(name);
  }
  return {
    ...settings,
    inputs: Object.fromEntries(inputs.filter(([name]) => !names.has(name))),
    secrets: inputs.map(([name]) => name).filter((name) => names.has(name)),
  };
}
