// Turns a picture into elements. Boxes are links and fold controls are buttons, so Tab reaches them all.
import { DETAIL_FONT, NAME_FONT } from "../style.js";
import { byId, make, makeSvg, mark } from "./dom.js";
import { highlight } from "./highlight.js";
import { TITLE_HEIGHT, type Picture, type Rect, type Size } from "./layout.js";
import { isField, type Link, type Model } from "./model.js";
import type { Box, Scene } from "./scenes.js";
import { labelOf, markOf, titleOf } from "./words.js";

export interface Controls {
  readonly linkTo: (address: string) => string;
  /** Missing in a view where modules do not fold. */
  readonly toggle?: (module: string) => void;
}

/** A name is cut only past the first width. Its module's address and its class are cut sooner. */
const [MAX_NAME_WIDTH, MAX_WIDTH, MIN_WIDTH] = [420, 250, 110];
const [HEIGHT, SLIM_HEIGHT] = [44, 22];
/** The room that a box's padding, border and mark take, and that of a fold button. */
const [CHROME, BUTTON] = [42, 14];

const ruler = document.createElement("canvas").getContext("2d");
function widthOf(text: string, font: string): number {
  if (!ruler) return text.length * 9;
  if (ruler.font !== font) ruler.font = font;
  return Math.ceil(ruler.measureText(text).width);
}

function labelFor(model: Model, { address, frame, more }: Box) {
  const label = labelOf(model, model.item(address));
  if (more)
    return { prefix: "", name: `and ${more} more`, detail: "", tag: "", classes: ["value"] };
  return frame === undefined ? label : { ...label, prefix: "" };
}

export function sizeOf(model: Model, box: Box): Size {
  const { prefix, name, detail, tag } = labelFor(model, box);
  const chrome = CHROME + (isField(model.item(box.address)) ? 0 : BUTTON);
  const below = box.isSlim ? 0 : widthOf(`${detail}  ${tag}`, DETAIL_FONT) + chrome - 12;
  const whole = Math.max(widthOf(prefix + name, NAME_FONT) + chrome, below, MIN_WIDTH);
  const needed = Math.max(
    widthOf(name, NAME_FONT) + chrome + (prefix ? 30 : 0),
    // A frame may be no wider than this box, and must have room for its title.
    box.frame === undefined
      ? 0
      : widthOf(labelOf(model, model.item(box.frame)).name, NAME_FONT) + 20,
  );
  return {
    width: Math.max(
      Math.min(whole, MAX_WIDTH + (prefix ? 120 : 0)),
      Math.min(needed, MAX_NAME_WIDTH),
    ),
    height: box.isSlim ? SLIM_HEIGHT : HEIGHT,
  };
}

const styleOf = ({ x, y, width, height }: Rect) =>
  `left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
const span = (name: string, text: string) => make("span", { class: name }, text);

function foldButton(model: Model, module: string, isOpen: boolean, { toggle }: Controls) {
  if (!toggle || !model.fieldsOf(module).length) return [];
  const label = `${isOpen ? "Fold" : "Unfold"} ${titleOf(model.item(module))}`;
  const attributes = {
    class: "fold",
    title: label,
    "aria-label": label,
    "data-key": `fold ${module}`,
  };
  const button = make("button", attributes, isOpen ? "−" : "+");
  button.onclick = () => toggle(module);
  return [button];
}

function drawBox(model: Model, box: Box, rect: Rect, controls: Controls): HTMLElement {
  const { address } = box;
  const item = model.item(address);
  const { prefix, name, detail, tag, classes } = labelFor(model, box);
  const attributes = { class: `box ${classes.join(" ")}`, style: styleOf(rect) };
  if (box.more) return make("div", attributes, make("a", {}, span("prefix", name)));
  const button = foldButton(model, address, false, controls);
  const marks = button.length ? [] : [mark(markOf(item))];
  const link = make(
    "a",
    { href: controls.linkTo(address), title: `${titleOf(item)}\n${detail}`, "data-key": address },
    make("span", { class: "row" }, ...marks, span("prefix", prefix), span("name", name)),
    box.isSlim ? "" : make("span", { class: "row" }, span("detail", detail), span("tag", tag)),
  );
  return make("div", { ...attributes, "data-address": address }, ...button, link);
}

function drawTitle(model: Model, module: string, rect: Rect, controls: Controls): HTMLElement {
  const item = model.item(module);
  const { prefix, name, detail } = labelOf(model, item);
  const isSwitched = !isField(item) && (item.when ?? item.decidedBy) !== undefined;
  const about = isSwitched ? detail : module && !isField(item) ? item.name : "";
  const attributes = { href: controls.linkTo(module), title: titleOf(item), "data-key": module };
  return make(
    "div",
    { class: "title", style: styleOf({ ...rect, height: TITLE_HEIGHT }) },
    ...foldButton(model, module, true, controls),
    make(
      "a",
      attributes,
      make("span", { class: "row" }, span("prefix", prefix), span("name", name)),
      span("detail", about),
    ),
  );
}

function drawLine({ from, to, way, cycle }: Link, path: string): SVGElement {
  const line = makeSvg("path");
  line.setAttribute("d", path);
  line.setAttribute("class", `line ${way}${cycle ? " fault" : ""}`);
  Object.assign(line.dataset, { from, to });
  return line;
}

export function draw(
  model: Model,
  scene: Scene,
  picture: Picture,
  controls: Controls,
  selected: string | undefined,
): void {
  const root = byId("picture");
  const lines = new Map([...picture.paths].map(([line, path]) => [line, drawLine(line, path)]));
  const svg = makeSvg("svg");
  svg.append(...lines.values());
  const frames = [...picture.frames].map(([module, rect]) =>
    make("div", { class: model.item(module).off ? "frame off" : "frame", style: styleOf(rect) }),
  );
  root.replaceChildren(...frames, svg);
  const boxes = new Map<string, HTMLElement>();
  const untitled = new Map(picture.frames);
  for (const [box, rect] of picture.boxes) {
    // Each title comes just before its fields, for the order of Tab.
    const frame = box.frame === undefined ? undefined : untitled.get(box.frame);
    if (frame && box.frame !== undefined && untitled.delete(box.frame))
      root.append(drawTitle(model, box.frame, frame, controls));
    boxes.set(box.id, root.appendChild(drawBox(model, box, rect, controls)));
  }

  highlight({ root, boxes, lines }, scene, selected, !!controls.toggle);

  const ways = new Set<string | undefined>([...lines.keys()].map(({ way }) => way));
  for (const key of document.querySelectorAll<HTMLElement>("[data-way]"))
    key.hidden = !ways.has(key.dataset.way);
}
