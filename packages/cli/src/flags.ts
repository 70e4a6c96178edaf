// The flags that several commands share.
import { Option, type Command } from "commander";

export const repeatable = (flags: string, description: string) =>
  new Option(flags, `${description} (repeatable)`).argParser((text, all: string[] = []) => [
    ...all,
    text,
  ]);

export const format = (choices: readonly string[]) =>
  new Option("--format <format>", "what to write").choices(choices);

export const FLAGS = {
  prefix: () => new Option("--prefix <text>", "the prefix of the inputs' environment variables"),
  input: () => repeatable("--input <name=value>", "give an input"),
  envFile: () => new Option("--env-file <file>", "read inputs from an env file"),
  set: () => repeatable("--set <address=value>", "perturb a field with a value"),
  forward: () => repeatable("--forward <address=address>", "perturb a field with a forward"),
  load: () => new Option("--load <file>", "start from a saved config, JSON or YAML"),
};
export const INPUT_FLAGS = [FLAGS.prefix, FLAGS.input, FLAGS.envFile];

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
