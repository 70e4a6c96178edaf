import { parse } from "csv-parse/sync";
import { describeThrown, findField, planOf, type ConfigClass } from "../../../core/src/internal.js";
import { toJson } from "../../../node/src/parse-text.js";
import { toExactJson } from "../../../node/src/readings.js";
import { fieldsVariedBy } from "../../../scan/src/vary.js";
import { splitPair, type Settings } from "../settings.js";
import { UsageError } from "../terminal.js";

function valuesOf(address: string, text: string): string[] {
  const list = text.trimStart().startsWith("[") ? toJson(text) : undefined;
  if (Array.isArray(list)) {
    if (toExactJson(text) === undefined) {
      throw new UsageError(
        `--grid ${address} has an integer that is too long to hold exactly. Put it in double quotes.`,
      );
    }
    return list.map((value: unknown) =>
      typeof value === "string" ? value : JSON.stringify(value),
    );
  }
  try {
    return parse(text, { trim: true }).flat();
  } catch (thrown) {
    throw new UsageError(
      `--grid ${address}: ${describeThrown(thrown)}. Write a,b,"c,d" or a JSON array.`,
    );
  }
}

/** The text of each value, by address. */
export function parseGrid(pairs: readonly string[]): Record<string, string[]> {
  const grid = new Map<string, string[]>();
  for (const pair of pairs) {
    const [address, text] = splitPair("--grid", pair);
    if (grid.has(address))
      throw new UsageError(`--grid ${address} is given twice. List all its values in one.`);
    grid.set(address, valuesOf(address, text));
  }
  return Object.fromEntries(grid);
}

/** `--grid` wins over `--set`, which would otherwise pin the other declarations of a global input. */
export function withoutVaried(
  type: ConfigClass,
  settings: Settings,
  addresses: readonly string[],
): Settings {
  const plan = planOf(type);
  const varied = addresses.flatMap((address) => fieldsVariedBy(plan, address));
  const values = Object.entries(settings.values).filter(
    ([address, { source }]) =>
      !source.startsWith("--set ") ||
      !varied.some((field) => field === findField(plan.root, address)),
  );
  return { ...settings, values: Object.fromEntries(values) };
}
