/** What is mutated, under packages/core/src. Each area has a score of its own. */
export const AREAS = {
  selectors: ["selectors/*.ts", "source/*.ts"],
  ownership: ["lifecycle/ownership.ts", "lifecycle/look-ups.ts", "lifecycle/proxies.ts"],
  disposal: ["lifecycle/dispose.ts", "lifecycle/order.ts"],
  sharing: [
    "lifecycle/sharing.ts",
    "lifecycle/stand-ins.ts",
    "graph/changes.ts",
    "container/fork.ts",
  ],
  secrets: ["graph/origins.ts"],
};

/** Whose quick tests are run. The tools call parts of the areas that the core itself does not. */
export const PACKAGES = ["core", "inspect", "scan", "testing"];

export const REPORT = ".scratch/mutation";
