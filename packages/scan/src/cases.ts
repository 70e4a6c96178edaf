import { fail } from "../../core/src/internal.js";

/** One case: values or specs, by address. */
export type Params = Readonly<Record<string, unknown>>;

/** Cases that are made when asked for. */
export interface Cases {
  readonly count: number;
  at(index: number): Params;
}

export const MAX_CASES = 10_000_000;

/** Every combination, with the last address changing fastest. */
export function gridCases(grid: Readonly<Record<string, unknown>>): Cases {
  const axes = Object.entries(grid).map(([address, values]): [string, unknown[]] =>
    Array.isArray(values) && values.length
      ? [address, values]
      : fail("INPUT", address, "a grid takes a list of one value or more."),
  );
  const count = axes.reduce((product, [, values]) => product * values.length, 1);
  if (count > MAX_CASES)
    fail(
      "INPUT",
      "grid",
      `${count} cases are more than the limit of ${MAX_CASES}. Split the scan.`,
    );
  return {
    count,
    at(index) {
      let stride = count;
      return Object.fromEntries(
        axes.map(([address, values]) => [
          address,
          values[Math.floor(index / (stride /= values.length)) % values.length],
        ]),
      );
    },
  };
}

export function listedCases(cases: Iterable<Params>): Cases {
  const list: Params[] = [];
  for (const params of cases) {
    if (list.push(params) > MAX_CASES)
      fail("INPUT", "cases", `more than the limit of ${MAX_CASES}. Split the scan.`);
  }
  return { count: list.length, at: (index) => list[index] };
}
