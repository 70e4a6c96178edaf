export { diffConfigs } from "./diff.js";
export { toDot } from "./dot.js";
export { getGraph, type Graph } from "./graph.js";
export { loadConfig } from "./load.js";
export { toMermaid } from "./mermaid.js";
export { saveConfig, type SavedConfig } from "./save.js";
