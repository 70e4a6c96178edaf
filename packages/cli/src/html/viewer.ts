// Runs in the browser, after cytoscape.
import type { Collection, NodeSingular, default as Cytoscape } from "cytoscape";
import type { GraphNode } from "../../../inspect/src/graph.js";
import {
  describeNode,
  FAULT_COLOUR,
  groupsOf,
  identifiersOf,
  isFaulty,
  marksOf,
  nameOf,
  PERTURBED_COLOUR,
} from "../../../inspect/src/labels.js";
import type { PageData } from "./page.js";

declare const cytoscape: typeof Cytoscape;

const LISTED = 100;
const LABEL_CHARACTERS = 28;
/** Below this zoom, the labels of fields are too small to read. */
const READABLE_ZOOM = 0.42;

// The casts: page.ts writes these elements and this data.
const element = (id: string) => document.getElementById(id) as HTMLElement;
const search = element("search") as HTMLInputElement;
const { graph, positions, size } = JSON.parse(element("data").textContent ?? "") as PageData;

const idOf = identifiersOf(graph);
const fields = new Map(graph.nodes.map((node) => [idOf(node.address), node]));
const clip = (text: string) =>
  text.length > LABEL_CHARACTERS ? `${text.slice(0, LABEL_CHARACTERS - 1)}…` : text;
const classesOf = (classes: Record<string, boolean>) =>
  Object.keys(classes).filter((name) => classes[name]);
const groupOf = new Map(graph.configs.map(({ address }, index) => [address, `c${index}`]));

const view = cytoscape({
  container: element("graph"),
  layout: { name: "preset" },
  maxZoom: 1.5,
  autoungrabify: true,
  autounselectify: true,
  textureOnViewport: graph.nodes.length > 300,
  elements: {
    nodes: [
      ...groupsOf(graph).flatMap(({ title, nodes }, index) =>
        nodes.length ? { data: { id: `c${index}`, label: title }, pannable: true } : [],
      ),
      ...graph.nodes.map((node, index) => ({
        data: {
          id: idOf(node.address),
          parent: groupOf.get(node.config),
          label: `${clip(nameOf(node))}\n${clip(describeNode(node))}`,
        },
        position: { ...positions[index] },
        classes: classesOf({ field: true, perturbed: node.perturbed, fault: isFaulty(node) }),
      })),
    ],
    edges: graph.edges.map(({ from, to, lazy, cycle }) => ({
      data: { source: idOf(from), target: idOf(to) },
      classes: classesOf({ lazy, fault: cycle }),
    })),
  },
  style: [
    {
      selector: "node",
      style: {
        label: "data(label)",
        shape: "round-rectangle",
        "border-width": 1,
        "border-color": "#9aa5b1",
        "min-zoomed-font-size": 5,
      },
    },
    {
      selector: ":parent",
      style: {
        "background-color": "#f3f5f7",
        "text-valign": "top",
        "font-size": 15,
        "font-weight": "bold",
        "text-margin-y": -4,
      },
    },
    {
      selector: ".field",
      style: {
        ...size,
        "background-color": "#fff",
        "text-valign": "center",
        "text-wrap": "wrap",
        "font-size": 12,
        "line-height": 1.3,
      },
    },
    {
      selector: "edge",
      style: {
        width: 1.2,
        "curve-style": "bezier",
        "target-arrow-shape": "triangle",
        "line-color": "#9aa5b1",
        "target-arrow-color": "#9aa5b1",
      },
    },
    { selector: ".perturbed", style: { "background-color": PERTURBED_COLOUR } },
    { selector: ".lazy", style: { "line-style": "dashed" } },
    ...Object.entries({
      needed: "#1565c0",
      needing: "#2e7d32",
      found: "#1f2933",
      fault: FAULT_COLOUR,
    }).flatMap(([name, colour]) => [
      { selector: `node.${name}`, style: { "border-width": 3, "border-color": colour } },
      {
        selector: `edge.${name}`,
        style: { width: 2.5, "line-color": colour, "target-arrow-color": colour },
      },
    ]),
    { selector: ".found", style: { "font-weight": "bold" } },
    { selector: ".dimmed", style: { opacity: 0.35 } },
  ],
});

function write(tag: string, text: string): HTMLElement {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

function list(title: string, nodes: readonly GraphNode[]): HTMLElement[] {
  const links = nodes.slice(0, LISTED).map(({ address }) =>
    Object.assign(write("button", address), {
      onclick: () => select(view.getElementById(idOf(address)), true),
    }),
  );
  return [write("h2", `${title} (${nodes.length})`), ...links];
}

const fieldsIn = (elements: Collection) =>
  elements
    .nodes()
    .toArray()
    .flatMap((node) => fields.get(node.id()) ?? []);

function light(parts: Record<string, Collection>, details: HTMLElement[]): void {
  view.batch(() => {
    view.elements().removeClass("needed needing found dimmed");
    if (Object.keys(parts).length) view.elements(".field, edge").addClass("dimmed");
    for (const [name, elements] of Object.entries(parts))
      elements.removeClass("dimmed").addClass(name);
  });
  element("details").replaceChildren(...details);
}

function select(node: NodeSingular, isFar = view.zoom() < READABLE_ZOOM): void {
  const field = fields.get(node.id());
  if (!field) return overview();
  const [needed, needing] = [node.successors(), node.predecessors()];
  light({ needed, needing, found: view.collection().union(node) }, [
    write("h2", field.address),
    ...[describeNode(field), ...marksOf(field), ...field.problems].map((text) => write("p", text)),
    write(
      "p",
      `Counting indirect ones, it needs ${needed.nodes().length} and is needed by ${needing.nodes().length}.`,
    ),
    ...list("Needs", fieldsIn(node.outgoers())),
    ...list("Needed by", fieldsIn(node.incomers())),
  ]);
  if (isFar) view.zoom(1).center(node);
}

function overview(): void {
  const problems = graph.problems
    .slice(0, LISTED)
    .map(({ address, message, cycle }) => write("p", cycle ? message : `${address}: ${message}`));
  const marked = [
    ["Perturbed", graph.nodes.filter(({ perturbed }) => perturbed)],
    ["Faulty", graph.nodes.filter(isFaulty)],
  ] as const;
  light({}, [
    ...marked.flatMap(([title, nodes]) => (nodes.length ? list(title, nodes) : [])),
    ...problems,
  ]);
}

search.addEventListener("input", () => {
  const wanted = search.value.trim().toLowerCase();
  if (!wanted) return overview();
  const matches = graph.nodes.filter(({ address, target = "" }) =>
    `${address} ${target}`.toLowerCase().includes(wanted),
  );
  const ids = new Set(matches.map(({ address }) => idOf(address)));
  const found = view.elements().filter((node) => ids.has(node.id()));
  light({ found }, list("Found", matches));
  if (matches.length) view.fit(found, 60);
});
search.addEventListener("keydown", ({ key }) => {
  if (key === "Enter") element("details").querySelector("button")?.click();
});
element("fit").addEventListener("click", () => {
  search.value = "";
  overview();
  view.fit(undefined, 30);
});
view.on("tap", ({ target }: { target: NodeSingular | typeof view }) =>
  "isNode" in target ? select(target) : overview(),
);

/** From afar, the configs' titles stand over their fields at a size that can be read. */
function sizeTitles(): void {
  const isFar = view.zoom() < READABLE_ZOOM;
  view.nodes(":parent").style({
    "font-size": isFar ? 12 / view.zoom() : 15,
    "text-valign": isFar ? "center" : "top",
    "z-compound-depth": isFar ? "top" : "auto",
    "background-opacity": isFar ? 0.25 : 1,
    "background-color": isFar ? "#9aa5b1" : "#f3f5f7",
    events: isFar ? "no" : "yes",
  });
}
let resizing: number | undefined;
view.on("zoom", () => {
  clearTimeout(resizing);
  resizing = window.setTimeout(sizeTitles, 100);
});
sizeTitles();

document.title = element("title").textContent = graph.configs[0].name;
element("counts").textContent = `Fields: ${graph.nodes.length}. Configs: ${graph.configs.length}.`;
overview();
