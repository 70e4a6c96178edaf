import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { ConfigState } from "../../../core/src/internal.js";
import type { Graph } from "../../../inspect/src/graph.js";
import { pageDataOf } from "./facts.js";
import { STYLE } from "./style.js";

const BODY = `
<aside>
  <h1><a id="title" href="#"></a></h1>
  <input id="search" type="search" placeholder="Search names, classes, lifetimes" aria-label="Search" aria-keyshortcuts="/" autocomplete="off">
  <div id="panel"></div>
</aside>
<main>
  <nav aria-label="View">
    <span class="joined"><button id="overview">Overview</button><button id="near" title="The selection, what it needs and what needs it">Neighbourhood</button></span>
    <span class="joined" id="folding"><button id="fold">Fold all</button><button id="unfold">Unfold all</button></span>
    <button id="lines">Lines</button>
    <span class="joined" id="zooming"><button id="out" aria-label="Zoom out">−</button><button id="zoom" title="Actual size"></button><button id="in" aria-label="Zoom in">+</button><button id="fit">Fit</button></span>
  </nav>
  <p id="note" role="status"></p>
  <div id="graph" tabindex="0" role="region" aria-label="Graph"><div id="paper"><div id="picture"></div></div></div>
  <footer aria-label="Key">
    <span><i class="mark singleton"></i>singleton</span><span><i class="mark scoped"></i>scoped</span>
    <span><i class="mark prototype"></i>prototype</span><span><i class="mark value"></i>value</span>
    ${Object.entries({
      eager: "needs",
      lazy: "lazy",
      current: "current",
      branch: "select",
      holds: "holds",
      when: "when",
    })
      .map(
        ([way, text]) =>
          `<span data-way="${way}"><svg width="26" height="8"><path class="line ${way}" d="M0 4H25"/></svg>${text}</span>`,
      )
      .join("")}
  </footer>
</main>
<svg width="0" height="0" aria-hidden="true">
  ${["plain", "needed", "needing", "fault"]
    .map(
      (name) =>
        `<marker id="arrow-${name}" class="${name}" markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="8" refX="7" refY="4" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>`,
    )
    .join("")}
</svg>`;

/** One file that needs no network. Users' text reaches it only as JSON, and is drawn as text. */
export function toHtml(graph: Graph, state: ConfigState): string {
  const data = JSON.stringify(pageDataOf(graph, state)).replaceAll("<", "\\u003c");
  const script = readFileSync(new URL("viewer.global.js", import.meta.url), "utf8");
  const hash = createHash("sha256").update(script).digest("base64");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>specwire graph</title>
<style>${STYLE}</style>${BODY}
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</html>
`;
}
