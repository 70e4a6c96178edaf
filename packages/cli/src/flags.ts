// The flags that several commands share.
import { Option, type Command } from "commander";
import type { EnvFile } from "../../node/src/env-file.js";

export const repeatable = (flags: string, description: string) =>
  new Option(flags, `${description} (repeatable)`).argParser((text, all: string[] = []) => [
    ...all,
    text,
  ]);

export const format = (choices: readonly string[]) =>
  new Option("--format <format>", "what to write").choices(choices);

/** Both kinds of env file go into one list, so that the later wins whichever flag names it. */
function envFileFlag(flags: string, description: string, optional: boolean): Option {
  const option = new Option(flags, `${description} (repeatable)`);
  option.attributeName = () => "envFile";
  return option.argParser((path, all: EnvFile[] = []) => [...all, { path, optional }]);
}

export const FLAGS = {
  prefix: () => new Option("--prefix <text>", "the prefix of the inputs' environment variables"),
  input: () => repeatable("--input <name=value>", "give an input"),
  envFile: () =>
    envFileFlag("--env-file <file>", "read inputs from an env file; a later one wins", false),
  optionalEnvFile: () =>
    envFileFlag("--optional-env-file <file>", "the same, if the file exists", true),
  expand: () => new Option("--expand", "expand ${NAME} and ${NAME:-fallback} in env files"),
  set: () => repeatable("--set <address=value>", "perturb a field with a value"),
  forward: () => repeatable("--forward <address=address>", "perturb a field with a forward"),
  load: () => new Option("--load <file>", "start from a saved config, JSON or YAML"),
};
export const INPUT_FLAGS = [
  FLAGS.prefix,
  FLAGS.input,
  FLAGS.envFile,
  FLAGS.optionalEnvFile,
  FLAGS.expand,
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
    return made;
  };
