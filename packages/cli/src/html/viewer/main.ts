// The page's script. Each control changes the URL, and the page is drawn from the URL.
import type { PageData } from "../facts.js";
import * as camera from "./camera.js";
import { byId } from "./dom.js";
import { draw } from "./draw.js";
import { canLayer } from "./layout.js";
import { isField, Model } from "./model.js";
import { Panel } from "./panel.js";
import { hashOf, placeOf, type Place } from "./place.js";
import { aroundModule, overview } from "./scenes.js";
import { viewAround, viewOf, type View } from "./views.js";
import { titleOf } from "./words.js";

/** An application with more fields than this opens with its modules folded. */
const SMALL = 40;
const ZOOM_STEP = 1.25;

// The casts: page.ts writes this data and this element.
const model = new Model(JSON.parse(byId("data").textContent ?? "") as PageData);
const searchBox = byId("search") as HTMLInputElement;

const foldable = [...new Set(model.data.fields.map(({ config }) => config))];
const startsOpen = model.data.fields.length <= SMALL || foldable.length === 1;
const rootName = titleOf(model.item(""));

let place: Place;
let view: View;
/** The module that was last folded or unfolded, which must stay in sight. */
let justToggled: string | undefined;

const go = (change: Partial<Place>) => void (location.hash = hashOf({ ...place, ...change }));
const linkTo = (at: string) => hashOf({ at, toggled: place.toggled });
const panel = new Panel(model, linkTo);

function toggle(module: string): void {
  const { at, toggled } = place;
  const others = toggled.filter((other) => other !== module);
  justToggled = module;
  // The selection keeps its module open, so folding that module ends the selection.
  if (at !== undefined && at !== module && model.moduleOf(at) === module)
    go({ at: undefined, toggled: startsOpen ? [...others, module] : others });
  else go({ toggled: toggled.includes(module) ? others : [...others, module] });
}

function chooseView({ at, inOverview, toggled, lines }: Place): View {
  const isOnField = at !== undefined && isField(model.item(at));
  if (at !== undefined && !inOverview)
    return isOnField ? viewAround(model, at) : viewOf(model, aroundModule(model, at), lines);
  const open = new Set(foldable.filter((module) => toggled.includes(module) !== startsOpen));
  if (isOnField) open.add(model.moduleOf(at));
  return viewOf(model, overview(model, open), lines);
}

function showPanel(): void {
  const { at } = place;
  const query = searchBox.value.trim();
  const about = () => (at === undefined ? panel.summary() : panel.about(model.item(at)));
  byId("panel").replaceChildren(...(query ? panel.found(query) : about()));
  byId("panel").scrollTop = 0;
}

function showControls(isNear: boolean): void {
  const { at } = place;
  const pressed = { overview: !isNear, near: isNear, lines: view.hasLines };
  for (const [id, is] of Object.entries(pressed)) byId(id).setAttribute("aria-pressed", `${is}`);
  byId("near").toggleAttribute("disabled", at === undefined);
  byId("folding").hidden = isNear;
  byId("lines").hidden = isNear && isField(model.item(at ?? ""));
  byId("lines").toggleAttribute("disabled", !canLayer(view.scene) || !view.scene.lines.length);
}

function render(): void {
  const asked = placeOf(location.hash);
  const isLost = asked.at !== undefined && !model.has(asked.at);
  place = isLost ? { ...asked, at: undefined } : asked;
  const { at } = place;
  const isNear = at !== undefined && !place.inOverview;
  const focused = document.activeElement;

  byId("note").textContent = "";
  view = chooseView(place);
  byId("note").textContent = isLost
    ? `This graph has no field or module "${asked.at}".`
    : view.note;
  document.title = at ? `${at} · ${rootName}` : rootName;
  byId("graph").classList.toggle("tiled", !view.hasLines);
  showControls(isNear);
  showPanel();
  const { scene, picture } = view;
  draw(model, scene, picture, { linkTo, toggle: isNear ? undefined : toggle }, at);

  const centre = justToggled ?? at;
  justToggled = undefined;
  const rects = new Map([...picture.boxes].map(([{ address }, rect]) => [address, rect]));
  const leftmost = [...rects.values()].reduce((a, b) => (b.x < a.x ? b : a), {
    ...picture,
    x: Infinity,
    y: 0,
  });
  const focus =
    centre === undefined ? undefined : (rects.get(centre) ?? picture.frames.get(centre));
  camera.show(
    picture,
    focus ?? (view.hasLines ? leftmost : undefined),
    view.hasLines ? undefined : 1,
  );

  // Drawing has removed the element that had the focus, so the keyboard goes on from its like.
  if (focused instanceof HTMLElement && !focused.isConnected) {
    const keyed = [...document.querySelectorAll<HTMLElement>("[data-key]")];
    const wanted = focused.dataset.key ?? at;
    const next = keyed.find(({ dataset }) => dataset.key === wanted) ?? byId("graph");
    next.focus({ preventScroll: true });
  }
}

function endSearch(): void {
  searchBox.value = "";
  showPanel();
}

const actions: Record<string, () => void> = {
  overview: () => go({ inOverview: true, lines: undefined }),
  near: () => go({ inOverview: false, lines: undefined }),
  fold: () => go({ at: undefined, toggled: startsOpen ? foldable : [] }),
  unfold: () => go({ toggled: startsOpen ? [] : foldable }),
  lines: () => go({ lines: !view.hasLines }),
  in: () => camera.zoomBy(ZOOM_STEP),
  out: () => camera.zoomBy(1 / ZOOM_STEP),
  zoom: () => camera.zoomTo(1),
  fit: camera.fit,
};
for (const [id, act] of Object.entries(actions)) byId(id).onclick = act;

const KEYS = new Map([
  ["+", actions.in],
  ["=", actions.in],
  ["-", actions.out],
  ["0", actions.fit],
  ["/", () => searchBox.focus()],
  ["Escape", () => go({ at: undefined, lines: undefined })],
]);
addEventListener("keydown", (event) => {
  const isTyping = event.target === searchBox && (event.key !== "Escape" || searchBox.value);
  const act = KEYS.get(event.key);
  if (!act || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  act();
});

const panelLinks = () => [...byId("panel").querySelectorAll("a")];
searchBox.oninput = showPanel;
searchBox.onkeydown = ({ key }) => {
  const [best] = panelLinks();
  if (key !== "Enter" || !searchBox.value.trim() || !best) return;
  best.click();
  // The search is over, so `+`, `-` and `0` must not be typed into it.
  byId("graph").focus({ preventScroll: true });
};
document.querySelector("aside")?.addEventListener("keydown", (event) => {
  if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
  event.preventDefault();
  const stops: HTMLElement[] = [searchBox, ...panelLinks()];
  const from = stops.findIndex((stop) => stop === event.target);
  stops[from + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
});
// A link to the place that is already shown changes no URL.
addEventListener("click", ({ target }) => {
  if (searchBox.value && target instanceof Element && target.closest("a")?.href === location.href)
    endSearch();
});
addEventListener("hashchange", () => {
  searchBox.value = "";
  render();
});
addEventListener("resize", render);

byId("title").textContent = rootName;
render();
