import { writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { InvalidArgumentError } from "commander";
import type { ConfigState } from "../../../core/src/internal.js";
import { toDot } from "../../../inspect/src/dot.js";
import { graphOf, type Graph } from "../../../inspect/src/graph.js";
import { toMermaid } from "../../../inspect/src/mermaid.js";
import { openConfig, type CommonFlags } from "../configure.js";
import { focusOn } from "../focus.js";
import { providedEdges } from "../provided-edges.js";
import { print, UsageError } from "../terminal.js";
import { toTree } from "../tree.js";

function toMermaidOrWarn(graph: Graph): string {
  const text = toMermaid(graph);
  const defaultLimits = [
    { setting: "maxEdges", limit: 500, size: graph.edges.length, unit: "edges" },
    { setting: "maxTextSize", limit: 50_000, size: text.length, unit: "characters" },
  ];
  for (const { setting, limit, size, unit } of defaultLimits) {
    if (size <= limit) continue;
    console.error(
      `warning: the chart has ${size} ${unit}, and Mermaid refuses more than ${limit} unless its ${setting} is raised. ` +
        "Cut it down with --focus ADDRESS and --depth N, or use --format html.",
    );
  }
  return text;
}

export const GRAPH_FORMATS = {
  tree: toTree,
  mermaid: toMermaidOrWarn,
  dot: toDot,
  json: (graph: Graph) => `${JSON.stringify(graph, null, 2)}\n`,
  html: async (graph: Graph, state: ConfigState) =>
    (await import("../html/page.js")).toHtml(graph, state),
};

export function parseDepth(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It takes a whole number, 0 or more.");
  return Number(text);
}

interface GraphFlags extends CommonFlags {
  readonly format: keyof typeof GRAPH_FORMATS;
  readonly out?: string;
  readonly focus?: string;
  readonly depth?: number;
}

export async function graph(target: string, flags: GraphFlags): Promise<void> {
  const { focus, depth } = flags;
  if (depth !== undefined && focus === undefined) {
    throw new UsageError(
      "--depth counts steps from a field or config. Name it with --focus ADDRESS.",
    );
  }
  const { state } = await openConfig(target, { ...flags, needsNoValues: true });
  const own = graphOf(state);
  const whole = { ...own, edges: [...own.edges, ...providedEdges(state)] };
  const shown = focus === undefined ? whole : focusOn(whole, state.plan.root, focus, depth ?? 1);
  const format = flags.json ? "json" : flags.format;
  const text = await GRAPH_FORMATS[format](shown, state);
  if (flags.out === undefined) print(text);
  else writeFileSync(flags.out, format === "tree" ? stripVTControlCharacters(text) : text);
}
