// Chooses the scene for a place, and the layout for that scene.
import { READABLE_ZOOM, roomWidth, zoomToFit } from "./camera.js";
import { sizeOf } from "./draw.js";
import { canLayer, layered, tiled, type Picture } from "./layout.js";
import type { Model } from "./model.js";
import { aroundField, type Box, type Scene } from "./scenes.js";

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

export function viewOf(model: Model, scene: Scene, wantsLines: boolean | undefined): View {
  const measure = (box: Box) => sizeOf(model, box);
  const count = scene.lines.length + (scene.leftOut?.length ?? 0);
  const isSparse =
    scene.lines.length <= MAX_CHOSEN_LINES &&
    count <= Math.max(scene.boxes.length * MAX_LINES_A_BOX, 20);
  if (count && canLayer(scene) && (wantsLines ?? isSparse)) {
    const picture = layered(scene, measure);
    if (wantsLines || (picture.width <= MAX_SIZE.width && picture.height <= MAX_SIZE.height))
      return { scene, picture, hasLines: true, note: scene.note ?? "" };
  }
  // A box that only stands at one side of a module says nothing without its lines.
  const boxes = scene.boxes.filter(({ id, address }) => id === address);
  const reason = wantsLines === false ? "" : "There are too many lines to follow. ";
  const note = `${reason}Point at a box to mark what it needs (solid) and what needs it (dashed), or select it.`;
  return {
    scene,
    picture: tiled({ ...scene, boxes }, measure, roomWidth()),
    hasLines: false,
    note: count ? note : "",
  };
}

/** Two steps each way where that can be read whole, or else one. */
export function viewAround(model: Model, address: string): View {
  const viewAt = (steps: number) => viewOf(model, aroundField(model, address, steps), true);
  const wide = viewAt(2);
  const isClear = wide.scene.boxes.every(({ isSlim }) => !isSlim);
  return isClear && zoomToFit(wide.picture) >= READABLE_ZOOM ? wide : viewAt(1);
}
