import type { Command } from "commander";
import { repeatable } from "../flags.js";
import type { FixFlags } from "./fix.js";

export function addFixCommand(program: Command): void {
  program
    .command("fix")
    .description("bring selectors into line with their targets' parameters; runs none of your code")
    .argument("[paths...]", "the files or folders of the configs or classes (default: this folder)")
    .addOption(repeatable("--add <file#Class>", "give a class a field in the nearest config"))
    .option("--dry-run", "print the diff, and change nothing")
    .option("--tsconfig <file>", "in place of the tsconfig.json files in and above the paths")
    // Loaded on demand, so that the other commands start without the analysis.
    .action(async (paths: string[], flags: FixFlags) =>
      (await import("./fix.js")).fix(paths, flags),
    );
}
