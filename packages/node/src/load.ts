import { describeThrown, isObject, problem, type Problem } from "../../core/src/internal.js";
import { entryOf, isTable, LOAD, type Table } from "./files/entry.js";

/** What is safe to tell of any error and its causes: their classes, and codes such as ECONNREFUSED or 403. */
function kindOf(thrown: unknown): string {
  const words = new Set<string>();
  for (let depth = 0; isObject(thrown) && depth < 5; depth++) {
    const error = thrown;
    const [name, ...codes] = ["name", "code", "status", "statusCode"].map((key) =>
      describeThrown(Reflect.get(error, key)),
    );
    if (/^[A-Z][A-Za-z]*(Error|Exception)$|^Error$/.test(name)) words.add(name);
    for (const code of codes) if (/^((E|UND_)[A-Z_]+|\d{3})$/.test(code)) words.add(code);
    thrown = Reflect.get(error, "cause");
  }
  return [...words].join(", ") || typeof thrown;
}

/**
 * Calls the user's `load`. Its error may quote a secret that it has just fetched, which cannot be
 * known here. So where the config has any secret, neither the message nor the error is passed on.
 */
export async function runLoad(
  load: () => unknown,
  hasSecrets: boolean,
  problems: Problem[],
): Promise<Table | undefined> {
  let message = "must give an object of inputs, such as { dbPassword }.";
  try {
    const loaded = await load();
    if (loaded == null) return undefined;
    const entry = entryOf(loaded, LOAD);
    if (isTable(entry)) return entry;
  } catch (thrown) {
    message = hasSecrets
      ? `failed (${kindOf(thrown)}). Its message is hidden, as it may hold a secret. To see it, catch it inside load.`
      : `failed: ${describeThrown(thrown)}`;
  }
  problems.push(problem("INPUT", LOAD, message));
  return undefined;
}
