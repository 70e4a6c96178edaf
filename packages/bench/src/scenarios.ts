/** A class of the benchmark's application. Its field or token is `s<id>`, and its class `S<id>`. */
export interface Service {
  readonly id: number;
  readonly lifetime: "singleton" | "prototype" | "scoped" | "input";
  readonly deps: readonly number[];
  /** The child config that holds it in specwire. The peers keep one flat container. */
  readonly group?: number;
}

export interface Scenario {
  readonly title: string;
  /** What one operation does: read a standing container, serve a request, make a container, or boot. */
  readonly kind: "read" | "request" | "test" | "boot";
  readonly services: readonly Service[];
  readonly reads: readonly number[];
  /** The service that a test replaces. */
  readonly replaced?: number;
  /** Reads as an application with async singletons must, where a contender has such a form. */
  readonly isResolved?: boolean;
  /** Times a new process's first so many operations, with no warm-up. */
  readonly coldRuns?: number;
  readonly nodeFlags?: readonly string[];
  /** Times the library's import too. */
  readonly withImport?: boolean;
}

const upTo = (count: number) => [...Array(count).keys()];

/** Each needs up to two earlier ones, which makes a shallow graph with much sharing. */
export const singletons = (count: number): Service[] =>
  upTo(count).map((id) => ({
    id,
    lifetime: "singleton",
    deps: id ? [...new Set([Math.floor((id - 1) / 2), Math.floor((id - 1) / 3)])] : [],
  }));

const tree = upTo(15)
  .reverse()
  .map((id): Service => ({
    id,
    lifetime: "prototype",
    deps: id < 7 ? [2 * id + 1, 2 * id + 2] : [],
  }));

const request: Service[] = [
  { id: 0, lifetime: "singleton", deps: [] },
  { id: 1, lifetime: "input", deps: [] },
  ...[[0, 1], [2], [2, 3], [3, 4], [4, 5]].map((deps, index): Service => ({
    id: index + 2,
    lifetime: "scoped",
    deps,
  })),
];

const cached = { kind: "read", reads: upTo(10).map((n) => n * 10 + 9) } as const;
const test = { kind: "test", services: singletons(100), reads: upTo(100), replaced: 2 } as const;
const boot = { kind: "boot", services: singletons(1000), reads: upTo(1000) } as const;

export const SCENARIOS: Record<string, Scenario> = {
  cached: { title: "Read 10 cached singletons of 100", ...cached, services: singletons(100) },
  "cached-children": {
    title: "The same, from 10 child configs",
    ...cached,
    services: singletons(100).map((service) => ({
      ...service,
      group: Math.floor(service.id / 10),
    })),
  },
  tree: { title: "Build a tree of 15 prototypes", kind: "read", services: tree, reads: [0] },
  "tree-no-codegen": {
    title: "The same, code generation forbidden",
    kind: "read",
    services: tree,
    reads: [0],
    nodeFlags: ["--disallow-code-generation-from-strings"],
  },
  request: {
    title: "Request: one input, 5 scoped objects, dispose",
    kind: "request",
    services: request,
    reads: [6],
  },
  "request-resolve": {
    title: "The same, read with await resolve()",
    kind: "request",
    services: request,
    reads: [6],
    isResolved: true,
  },
  test: { title: "Unit test: one override, build all 100", ...test },
  "test-large": {
    title: "The same in 1,000 fields, reading 5",
    kind: "test",
    services: singletons(1000),
    reads: [3, 4, 5, 6, 7],
    replaced: 2,
  },
  "test-cold": { title: "Unit test of 100 fields, a process's first 100", ...test, coldRuns: 100 },
  boot: { title: "First boot: declare, check, build 1,000", ...boot },
  "boot-import": { title: "The same, with the library's import", ...boot, withImport: true },
};
