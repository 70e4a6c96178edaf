// Zooms the picture. Panning is the browser's own scrolling, so the keyboard and touch work as anywhere.
import { byId } from "./dom.js";
import type { Point, Rect, Size } from "./layout.js";

/** The page never chooses less: names are then 11 pixels high. */
export const READABLE_ZOOM = 0.8;
const [MIN_ZOOM, MAX_ZOOM] = [0.05, 2];
/** A pointer that moves less than this is clicking. */
const DRAG_PIXELS = 5;

const [view, paper, picture] = ["graph", "paper", "picture"].map(byId);
let size: Size = { width: 1, height: 1 };
let zoom = 1;

/** The room for a picture, less that for a scroll bar. */
export const roomWidth = (): number => view.offsetWidth - 16;

export const zoomToFit = ({ width, height }: Size): number =>
  Math.min((view.offsetWidth - 1) / width, (view.offsetHeight - 1) / height, 1);

function setZoom(wanted: number): void {
  zoom = Math.min(Math.max(wanted, MIN_ZOOM), MAX_ZOOM);
  picture.style.transform = `scale(${zoom})`;
  paper.style.width = `${size.width * zoom}px`;
  paper.style.height = `${size.height * zoom}px`;
  byId("zoom").textContent = `${Math.round(zoom * 100)}%`;
}

/** Keeps the picture still under one point of the window, by default the middle. */
export function zoomTo(wanted: number, fixed?: Point): void {
  const room = view.getBoundingClientRect();
  const { x, y } = fixed ?? { x: room.x + room.width / 2, y: room.y + room.height / 2 };
  const [before, oldZoom] = [paper.getBoundingClientRect(), zoom];
  setZoom(wanted);
  const after = paper.getBoundingClientRect();
  view.scrollBy(
    after.x + ((x - before.x) * zoom) / oldZoom - x,
    after.y + ((y - before.y) * zoom) / oldZoom - y,
  );
}

export const zoomBy = (factor: number, fixed?: Point): void => zoomTo(zoom * factor, fixed);
export const fit = (): void => zoomTo(zoomToFit(size));

/** Shows a new picture, whole if it is readable so. `focus` is centred, or starts at the corner if it is too large. */
export function show(whole: Size, focus: Rect | undefined, least = READABLE_ZOOM): void {
  size = whole;
  setZoom(Math.max(zoomToFit(size), least));
  const { x = 0, y = 0, width = 0, height = 0 } = focus ?? {};
  const spare = (room: number, length: number) => Math.max((room - length * zoom) / 2, 12);
  view.scrollTo(
    x * zoom - spare(view.clientWidth, width),
    y * zoom - spare(view.clientHeight, height),
  );
}

view.addEventListener(
  "wheel",
  (event) => {
    // A pinch on a trackpad arrives with ctrlKey too.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.min(Math.max(event.deltaY, -25), 25);
    zoomBy(Math.exp(-turn / 120), { x: event.clientX, y: event.clientY });
  },
  { passive: false },
);

let grip: Point | undefined;
view.addEventListener("dragstart", (event) => event.preventDefault());
view.addEventListener(
  "pointerdown",
  ({ pointerType, clientX, clientY, target, offsetX, offsetY }) => {
    const isOnBar =
      target === view && (offsetX >= view.clientWidth || offsetY >= view.clientHeight);
    grip = pointerType === "mouse" && !isOnBar ? { x: clientX, y: clientY } : undefined;
  },
);
view.addEventListener("pointermove", ({ buttons, pointerId, clientX: x, clientY: y }) => {
  if (buttons !== 1) grip = undefined;
  if (!grip) return;
  const isDragging = view.hasPointerCapture(pointerId);
  if (!isDragging && Math.hypot(x - grip.x, y - grip.y) < DRAG_PIXELS) return;
  // The capture also keeps the end of a drag from clicking a box.
  view.setPointerCapture(pointerId);
  view.scrollBy(grip.x - x, grip.y - y);
  grip = { x, y };
});
