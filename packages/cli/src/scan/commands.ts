import { InvalidArgumentError, Option, type Command } from "commander";
import { MAX_TIMEOUT_MS } from "../../../scan/src/attempt.js";
import { scan } from "../commands/scan.js";
import { worker } from "../commands/worker.js";
import { commandsOf, format, INPUT_FLAGS, repeatable } from "../flags.js";
import { ROW_FORMATS } from "./formats.js";

const MAX_LANES = 1024;

const upTo = (most: number) => (text: string) => {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
};
const count = upTo(MAX_LANES);

const queueName = () => new Option("--queue-name <name>", "in place of specwire-<ClassName>");

export function addScanCommands(program: Command): void {
  const command = commandsOf(program);
  command("scan", "run a field for every combination of some values")
    .addOption(
      repeatable("--grid <address=a,b,c>", "the values of one field").makeOptionMandatory(),
    )
    .requiredOption("--run <address>", "the field that gives the result, or field.method")
    .addOption(repeatable("--share <address>", "build this field once for all cases"))
    .addOption(format(ROW_FORMATS))
    .option("--out <file>", "write each row as it finishes, as JSON Lines or .csv")
    .option("--resume", "go on with the scan in --out")
    .option("--timeout <ms>", "fail a case that takes longer, and go on", upTo(MAX_TIMEOUT_MS))
    .addOption(
      new Option("--concurrency <count>", "cases under way at once on one thread")
        .argParser(count)
        .conflicts(["workers", "queue"]),
    )
    .addOption(
      new Option("--workers <count>", "run the cases on so many threads")
        .argParser(count)
        .conflicts("queue"),
    )
    .option("--queue <url>", "run the cases on the workers of a Redis queue")
    .addOption(queueName())
    .action(scan);
  command("worker", "run the cases that scans put on a queue", INPUT_FLAGS)
    .requiredOption("--queue <url>", "such as redis://localhost:6379")
    .addOption(queueName())
    .option("--workers <count>", "how many cases to run at once, each on a thread", count, 1)
    .action(worker);
}
