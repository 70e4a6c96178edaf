// For code that reads process.env as it is imported, as Nest's modules often do.
import { report, type Problem } from "../../core/src/internal.js";
import { LIMIT_MIB } from "../../node/src/env-file.js";
import { Environment } from "../../node/src/environment.js";
import { dotenvParser } from "../../node/src/parsers.js";
import { readEach, readTextFile, type FileName } from "../../node/src/text-file.js";

interface ProcessEnvFlags {
  readonly processEnv?: readonly FileName[];
  readonly expand?: boolean;
}

/** As dotenv would: it doubts no line, and a variable that is set already keeps its value. */
export function addToProcessEnv({ processEnv: envFile, expand }: ProcessEnvFlags): void {
  if (!envFile) return;
  const problems: Problem[] = [];
  const read = (path: string) => dotenvParser().parse(readTextFile(path, LIMIT_MIB));
  const entries = readEach(envFile, "--process-env", read, problems).flatMap(
    Object.entries<string>,
  );
  if (problems.length) throw report(problems, "--process-env");
  const environment = expand && new Environment({ envFile, expand }, new Map(), problems);
  const values = [...new Map(entries)].map(([name, text]) => {
    const expanded = environment && text.includes("${") ? environment.find(name)?.text : undefined;
    return [name, expanded ?? text];
  });
  for (const [name, text] of values) process.env[name] ??= text;
}
