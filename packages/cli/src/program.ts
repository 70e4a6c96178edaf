import { createRequire } from "node:module";
import { Command } from "commander";
import { check } from "./commands/check.js";
import { diff } from "./commands/diff.js";
import { explain } from "./commands/explain.js";
import { get } from "./commands/get.js";
import { graph, GRAPH_FORMATS, parseDepth } from "./commands/graph.js";
import { inputs } from "./commands/inputs.js";
import { profile } from "./commands/profile.js";
import { addFixCommand } from "./fix/command.js";
import { commandsOf, FLAGS, format, INPUT_FLAGS, repeatable } from "./flags.js";
import { addMigrateCommand } from "./migrate/command.js";
import { addScanCommands } from "./scan/commands.js";

export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("specwire")
    .description("Check, inspect, draw, profile and scan specwire configs.")
    .version(version)
    .exitOverride()
    .addHelpText(
      "after",
      "\nExit codes: 0 fine; 1 problems found or cases failed; 2 could not run; 130 interrupted.",
    );

  const command = commandsOf(program);
  command("check", "report every wiring problem; builds nothing")
    .option("--require-inputs", "count a missing input as a problem")
    .option("--strict", "fail on warnings too")
    .option("--start <address...>", "also warn of the wiring that these fields never need")
    .option("--no-source-checks", "check the wiring alone, which is quicker")
    .action(check);
  command("inputs", "list the inputs, as a table, a .env template or a JSON Schema")
    .addOption(format(["table", "env", "json", "schema"]).default("table"))
    .option("--values", "print each input's value, and where it came from")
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
    .option("--focus <address>", "keep one field or config, what it needs and what needs it")
    .option("--depth <steps>", "how many steps from the focus to keep (default: 1)", parseDepth)
    .action(graph);
  command("profile", "build fields, dispose them, and show where start-up went")
    .addOption(repeatable("--start <address>", "a field to build").makeOptionMandatory())
    .option("--trace <file>", "also write a trace for Perfetto or Chrome")
    .action(profile);
  addFixCommand(program);
  addMigrateCommand(program);
  addScanCommands(program);
  return program;
}
