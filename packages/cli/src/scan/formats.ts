import { stringify } from "csv-stringify/sync";
import type { Json } from "../../../inspect/src/json.js";
import { table } from "../terminal.js";
import type { ScanRow } from "./task.js";

export const ROW_FORMATS = ["table", "jsonl", "csv", "json"] as const;
export type RowFormat = (typeof ROW_FORMATS)[number];

/** The columns of the rows so far. */
export class Columns {
  readonly #params = new Set<string>();
  readonly #results = new Set<string | undefined>();

  /** Says whether the row brought a new column. */
  admit(row: ScanRow): boolean {
    const before = this.#params.size + this.#results.size;
    for (const address of Object.keys(row.params)) this.#params.add(address);
    for (const key of resultsOf(row).keys()) this.#results.add(key);
    return this.#params.size + this.#results.size > before;
  }

  get head(): string[] {
    const results = [...this.#results].map((key) =>
      key === undefined ? "result" : `result.${key}`,
    );
    return ["case", ...this.#params, ...results, "error"];
  }

  cells(row: ScanRow): (Json | undefined)[] {
    const results = resultsOf(row);
    return [
      row.case,
      ...[...this.#params].map((address) => row.params[address]),
      ...[...this.#results].map((key) => results.get(key)),
      "error" in row ? row.error : undefined,
    ];
  }
}

/** A result that is an object gets a column a key; any other gets the one column `undefined`. */
function resultsOf(row: ScanRow): Map<string | undefined, Json> {
  if ("error" in row) return new Map();
  const { result } = row;
  const isRecord = typeof result === "object" && result && !Array.isArray(result);
  return new Map<string | undefined, Json>(
    isRecord ? Object.entries(result) : [[undefined, result]],
  );
}

/** What a spreadsheet would turn into a number, date, truth value or formula. */
const CONVERTED = /^\s*([-=+@]|(true|false)\s*$|[$€£(]?[\d.][\d\s.,:/e+%)-]*$)/i;

export const csvLines = (records: unknown[][]): string =>
  stringify(records, {
    escape_formulas: true,
    cast: { boolean: String, string: (text) => (CONVERTED.test(text) ? `'${text}` : text) },
  });

export const jsonLine = (row: ScanRow): string => `${JSON.stringify(row)}\n`;

/** In the order of the cases. */
export function formatRows(
  unsorted: Iterable<ScanRow>,
  format: RowFormat,
  columns = new Columns(),
): string {
  const rows = [...unsorted].sort((a, b) => a.case - b.case);
  if (format === "json") return `${JSON.stringify(rows, null, 2)}\n`;
  if (format === "jsonl") return rows.map(jsonLine).join("");
  for (const row of rows) columns.admit(row);
  const records = rows.map((row) => columns.cells(row));
  if (format === "csv") return csvLines([columns.head, ...records]);
  const text = (cell: Json | undefined) =>
    cell === undefined ? "" : typeof cell === "string" ? cell : JSON.stringify(cell);
  return table(
    columns.head,
    records.map((cells) => cells.map(text)),
  );
}
