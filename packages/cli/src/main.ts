import { CommanderError } from "commander";
import { BuildError, ConfigError, describeThrown } from "../../core/src/internal.js";
import { Interrupted } from "./interrupt.js";
import { createProgram } from "./program.js";
import { FAILED, INTERRUPTED, MISUSED, plainLines, printJson, UsageError } from "./terminal.js";

function reportFailure(thrown: unknown, asJson: boolean): number {
  // Commander has printed its own message, or the help.
  if (thrown instanceof CommanderError) return thrown.exitCode && MISUSED;
  const isFinding = thrown instanceof ConfigError;
  const message =
    thrown instanceof UsageError || thrown instanceof Interrupted
      ? thrown.message
      : describeThrown(thrown);
  if (asJson) printJson({ ok: false, error: message, problems: isFinding ? thrown.problems : [] });
  else console.error(plainLines(message));
  // The frames alone: the cause's message may hold a secret.
  if (!asJson && thrown instanceof BuildError && thrown.cause instanceof Error) {
    const frames = thrown.cause.stack?.split("\n").filter((line) => /^ {4}at /.test(line)) ?? [];
    console.error(plainLines(frames.slice(0, 3).join("\n")));
  }
  return thrown instanceof Interrupted ? INTERRUPTED : isFinding ? FAILED : MISUSED;
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await createProgram().parseAsync();
} catch (thrown) {
  process.exitCode = reportFailure(thrown, process.argv.includes("--json"));
}

// The user's modules may have left timers or sockets open.
await Promise.all(
  [process.stdout, process.stderr].map(
    (stream) => new Promise((flushed) => stream.write("", flushed)),
  ),
);
process.exit();
