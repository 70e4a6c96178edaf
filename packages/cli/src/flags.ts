// The flags that several commands share.
import { Option, type Command } from "commander";
import type { FileName } from "../../node/src/text-file.js";
import { addToProcessEnv } from "./process-env.js";

export const repeatable = (flags: string, description: string) =>
  new Option(flags, `${description} (repeatable)`).argParser((text, all: string[] = []) => [
    ...all,
    text,
  ]);

export const format = (choices: readonly string[]) =>
  new Option("--format <format>", "what to write").choices(choices);

/** Required and optional files go into one list, so that the later wins whichever flag names it. */
function fileFlag(list: string, flags: string, description: string): Option {
  const optional = flags.startsWith("--optional");
  const option = new Option(flags, `${description} (repeatable)`);
  option.attributeName = () => list;
  return option.argParser((path, all: FileName[] = []) => [...all, { path, optional }]);
}

export const FLAGS = {
  prefix: () => new Option("--prefix <text>", "the prefix of the inputs' environment variables"),
  input: () => repeatable("--input <name=value>", "give an input"),
  envFile: () =>
    fileFlag("envFile", "--env-file <file>", "read inputs from an env file; a later one wins"),
  optionalEnvFile: () =>
    fileFlag("envFile", "--optional-env-file <file>", "the same, if the file exists"),
  processEnv: () =>
    fileFlag(
      "processEnv",
      "--process-env <file>",
      "add an env file to process.env before your code is loaded",
    ),
  expand: () => new Option("--expand", "expand ${NAME} and ${NAME:-fallback} in env files"),
  file: () =>
    fileFlag("files", "--file <file>", "read inputs from JSON, YAML or TOML; a later one wins"),
  optionalFile: () => fileFlag("files", "--optional-file <file>", "the same, if the file exists"),
  nested: () => new Option("--nested", "let DB__PORT set the member port of the input db"),
  settings: () =>
    new Option(
      "--settings <file#name>",
      "read inputs by the options that a module exports for bootstrap",
    ),
  set: () => repeatable("--set <address=value>", "perturb a field with a value"),
  forward: () => repeatable("--forward <address=address>", "perturb a field with a forward"),
  load: () => new Option("--load <file>", "start from a saved config, JSON or YAML"),
};
export const INPUT_FLAGS = [
  FLAGS.prefix,
  FLAGS.input,
  FLAGS.envFile,
  FLAGS.optionalEnvFile,
  FLAGS.processEnv,
  FLAGS.expand,
  FLAGS.file,
  FLAGS.optionalFile,
  FLAGS.nested,
  FLAGS.settings,
];

/** Gives the function that adds a command which takes a config. */
export const commandsOf =
  (program: Command) =>
  (name: string, description: string, flags = Object.values(FLAGS)): Command => {
    const made = program
      .command(name)
      .description(description)
      .argument("<config>", "path/to/file.ts#ClassName")
      .option("--tsconfig <file>", "in place of the tsconfig.json nearest to the config")
      .option("--json", "print JSON, errors too");
    for (const flag of flags) made.addOption(flag());
    return made.hook("preAction", () => addToProcessEnv(made.opts()));
  };
