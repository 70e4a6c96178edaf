import type { Command } from "commander";
import type { MigrateFlags } from "./migrate.js";

export function addMigrateCommand(program: Command): void {
  program
    .command("migrate")
    .description("move Nest's, tsyringe's or Inversify's wiring to configs; prints the diff")
    .argument("<folder>", "the application's sources, such as src")
    .option("--write", "change the files")
    .option("--only <module...>", "move only these Nest modules")
    .option("--force", "write over uncommitted changes")
    .option("--tsconfig <file>", "the project's tsconfig (default: the nearest)")
    .action(async (folder: string, flags: MigrateFlags) =>
      (await import("./migrate.js")).migrate(folder, flags),
    );
}
