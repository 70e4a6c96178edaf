import { writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { toDot } from "../../../inspect/src/dot.js";
import { graphOf, type Graph } from "../../../inspect/src/graph.js";
import { toMermaid } from "../../../inspect/src/mermaid.js";
import { openConfig, type CommonFlags } from "../configure.js";
import { print } from "../terminal.js";
import { toTree } from "../tree.js";

export const GRAPH_FORMATS = {
  tree: toTree,
  mermaid: toMermaid,
  dot: toDot,
  json: (graph: Graph) => `${JSON.stringify(graph, null, 2)}\n`,
  html: async (graph: Graph) => (await import("../html/page.js")).toHtml(graph),
};

export async function graph(
  target: string,
  flags: CommonFlags & { format: keyof typeof GRAPH_FORMATS; out?: string },
): Promise<void> {
  const { state } = await openConfig(target, flags);
  const format = flags.json ? "json" : flags.format;
  const text = await GRAPH_FORMATS[format](graphOf(state));
  if (flags.out === undefined) print(text);
  else writeFileSync(flags.out, format === "tree" ? stripVTControlCharacters(text) : text);
}
