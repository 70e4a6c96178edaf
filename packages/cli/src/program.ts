import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";
import { check } from "./commands/check.js";
import { diff } from "./commands/diff.js";
import { explain } from "./commands/explain.js";
import { get } from "./commands/get.js";
import { graph, GRAPH_FORMATS } from "./commands/graph.js";
import { inputs } from "./commands/inputs.js";
import { scan } from "./commands/scan.js";
import { worker } from "./commands/worker.js";
import { ROW_FORMATS } from "./scan/formats.js";

const MAX_LANES = 1024;

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_LANES) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_LANES}.`);
}

const repeatable = (flags: string, description: string) =>
  new Option(flags, `${description} (repeatable)`).argParser((text, all: string[] = []) => [
    ...all,
    text,
  ]);

const FLAGS = {
  prefix: () => new Option("--prefix <text>", "the prefix of the inputs' environment variables"),
  input: () => repeatable("--input <name=value>", "give an input"),
  envFile: () => new Option("--env-file <file>", "read inputs from an env file"),
  set: () => repeatable("--set <address=value>", "perturb a field with a value"),
  forward: () => repeatable("--forward <address=address>", "perturb a field with a forward"),
  load: () => new Option("--load <file>", "start from a saved config, JSON or YAML"),
};
const INPUT_FLAGS = [FLAGS.prefix, FLAGS.input, FLAGS.envFile];

export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("specwire")
    .description("Check, inspect, draw and scan specwire configs.")
    .version(version)
    .exitOverride()
    .addHelpText(
      "after",
      "\nExit codes: 0 fine; 1 problems found or cases failed; 2 could not run; 130 interrupted.",
    );

  function command(name: string, description: string, flags = Object.values(FLAGS)): Command {
    const made = program
      .command(name)
      .description(description)
      .argument("<config>", "path/to/file.ts#ClassName")
      .option("--tsconfig <file>", "in place of the tsconfig.json nearest to the config")
      .option("--json", "print JSON, errors too");
    for (const flag of flags) made.addOption(flag());
    return made;
  }
  const format = (choices: readonly string[]) =>
    new Option("--format <format>", "what to write").choices(choices);
  const queueName = () => new Option("--queue-name <name>", "in place of specwire-<ClassName>");

  command("check", "report every wiring problem; builds nothing")
    .option("--require-inputs", "count a missing input as a problem")
    .action(check);
  command("inputs", "list the inputs, as a table or a .env template", [FLAGS.prefix])
    .addOption(format(["table", "env", "json"]).default("table"))
    .action(inputs);
  command("explain", "say what a field is, what it needs and what needs it")
    .argument("<address>", "such as engines.token")
    .action(explain);
  command("get", "build one field and print it")
    .argument("<address>", "such as engines.token")
    .action(get);
  command("diff", "compare two saved configs", [...INPUT_FLAGS, FLAGS.set, FLAGS.forward])
    .argument("<first>", "a saved config, JSON or YAML")
    .argument("<second>", "another")
    .option("--exit-code", "exit with 1 if they differ")
    .action(diff);
  command("graph", "draw the fields and what each needs; builds nothing")
    .addOption(format(Object.keys(GRAPH_FORMATS)).default("tree"))
    .option("--out <file>", "write to a file")
    .action(graph);
  command("scan", "run a field for every combination of some values")
    .addOption(
      repeatable("--grid <address=a,b,c>", "the values of one field").makeOptionMandatory(),
    )
    .requiredOption("--run <address>", "the field that gives the result, or field.method")
    .addOption(repeatable("--share <address>", "build this field once for all cases"))
    .addOption(format(ROW_FORMATS))
    .option("--out <file>", "write each row as it finishes, as JSON Lines or .csv")
    .option("--resume", "go on with the scan in --out")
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
  return program;
}
