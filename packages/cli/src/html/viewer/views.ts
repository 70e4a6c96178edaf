// Chooses the scene for a place, and the layout for that scene.
import { READABLE_ZOOM, roomWidth, zoomToFit } from "./camera.js";
import { sizeOf } from "./draw.js";
import { canLayer, layered, tiled, type Picture } from "./layout.js";
import type { Model } from "./model.js";
import { aroundField, strongest, type Scene } from "./scenes.js";

export interface View {
  readonly scene: Scene;
  readonly picture: Picture;
  readonly hasLines: boolean;
  readonly note: string;
}

/** Lines help while a picture is a few windows in size, and a box has only a few of them. */
const MAX_SIZE = { width: 2600, height: 1700 };
const MAX_LINES_A_BOX = 5;
const MAX_CHOSEN_LINES = 120;
const MAX_THINNED_BOXES = 30;
const HINT = "Point at a box to mark what it needs (solid) and what needs it (dashed).";

const fitsWhole = ({ picture }: View) => zoomToFit(picture) >= READABLE_ZOOM;

function withLines(model: Model, scene: Scene): View {
  const picture = layered(scene, (box) => sizeOf(model, box));
  const note = [scene.note, scene.leftOut && HINT].filter(Boolean).join(" ");
  return { scene, picture, hasLines: true, note };
}

function withoutLines(model: Model, scene: Scene, note: string): View {
  // A box that only stands at one side of a module says nothing without its lines.
  const boxes = scene.boxes.filter(({ id, address }) => id === address);
  const picture = tiled({ ...scene, boxes }, (box) => sizeOf(model, box), roomWidth());
  return { scene, picture, hasLines: false, note };
}

/** With as many lines as can be followed, if that is any. */
function followable(model: Model, scene: Scene): View | undefined {
  const { boxes, lines, leftOut = [] } = scene;
  const isSparse = lines.length + leftOut.length <= boxes.length * MAX_LINES_A_BOX;
  if (isSparse && lines.length <= MAX_CHOSEN_LINES) {
    const view = withLines(model, scene);
    if (view.picture.width <= MAX_SIZE.width && view.picture.height <= MAX_SIZE.height) return view;
  }
  if (boxes.length > MAX_THINNED_BOXES || boxes.some(({ frame }) => frame !== undefined)) return;
  return [2, 1].map((limit) => withLines(model, strongest(scene, limit))).find(fitsWhole);
}

export function viewOf(model: Model, scene: Scene, wantsLines: boolean | undefined): View {
  if (!scene.lines.length && !scene.leftOut) return withoutLines(model, scene, "");
  if (wantsLines === false) return withoutLines(model, scene, HINT);
  const view = canLayer(scene) && (wantsLines ? withLines(model, scene) : followable(model, scene));
  return view || withoutLines(model, scene, `There are too many lines to follow. ${HINT}`);
}

/** Two steps each way where that can be read whole, or else one. */
export function viewAround(model: Model, address: string): View {
  const viewAt = (steps: number) => viewOf(model, aroundField(model, address, steps), true);
  const wide = viewAt(2);
  const isClear = wide.scene.boxes.every(({ isSlim }) => !isSlim);
  return isClear && fitsWhole(wide) ? wide : viewAt(1);
}
