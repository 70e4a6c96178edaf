import { createHash } from "node:crypto";
import { describeThrown, type ConfigState } from "../../../core/src/internal.js";
import { secretNodes } from "../../../inspect/src/secrets.js";
import type { Settings } from "../settings.js";
import { UsageError } from "../terminal.js";
import type { Task } from "./task.js";

export interface QueueFlags {
  readonly queue: string;
  readonly queueName?: string;
}

export interface JobData extends Task {
  /** Lets a worker refuse the jobs of another config, or of another version of its own. */
  readonly shape: string;
}

export const digest = (data: unknown): string =>
  createHash("sha256").update(JSON.stringify(data)).digest("hex");

export const shapeOf = ({ plan }: ConfigState): string =>
  digest(plan.fields.map(({ address, declaration }) => [address, declaration.recipe.kind.name]));

/** Takes the secret inputs out, and lists their names so that they are asked for again. */
export function withoutSecrets(state: ConfigState, settings: Settings): Settings {
  const secrets = secretNodes(state);
  const names = new Set(
    state.plan.fields
      .filter(({ id, declaration }) => secrets.has(id) && declaration.rules)
      .map(({ declaration }) => declaration.name),
  );
  const inputs = Object.entries(settings.inputs);
  return {
    ...settings,
    inputs: Object.fromEntries(inputs.filter(([name]) => !names.has(name))),
    secrets: inputs.map(([name]) => name).filter((name) => names.has(name)),
  };
}

/** Connects once, so that a wrong address fails at once; later breaks are retried without end. */
export async function connect({ queue: url, queueName }: QueueFlags, state: ConfigState) {
  if (!/^rediss?:\/\/[^/]/.test(url) || !URL.canParse(url))
    throw new UsageError("--queue takes a URL such as redis://localhost:6379.");
  const [bullmq, { Redis }] = await Promise.all([import("bullmq"), import("ioredis")]).catch(() => {
    throw new UsageError("--queue needs BullMQ. Run: npm install bullmq ioredis");
  });
  const connection = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let lastError: unknown;
  connection.on("error", (error) => (lastError = error));
  await connection.connect().catch((thrown: unknown) => {
    connection.disconnect();
    // The host alone, as the URL may hold a password.
    throw new UsageError(
      `Redis at ${new URL(url).host} cannot be used: ${describeThrown(lastError ?? thrown)}`,
    );
  });
  return { bullmq, connection, name: queueName ?? `specwire-${state.title}` };
}
