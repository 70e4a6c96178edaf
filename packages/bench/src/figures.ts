export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];

export const median = (values: readonly number[]): number => quantile(values, 0.5);

const rounded = (value: number) =>
  value >= 100 ? Math.round(value).toString() : value.toPrecision(value >= 10 ? 3 : 2);

export const duration = (ns: number): string =>
  ns < 1e3
    ? `${rounded(ns)} ns`
    : ns < 1e6
      ? `${rounded(ns / 1e3)} µs`
      : ns < 1e9
        ? `${rounded(ns / 1e6)} ms`
        : `${rounded(ns / 1e9)} s`;

export const times = (ratio: number): string => `${rounded(ratio)}×`;

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

export const markdownTable = (
  head: readonly string[],
  rows: readonly (readonly string[])[],
): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
