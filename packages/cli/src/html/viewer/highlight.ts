import type { Link } from "./model.js";
import type { Scene } from "./scenes.js";

interface Drawn {
  readonly root: HTMLElement;
  readonly boxes: ReadonlyMap<string, HTMLElement>;
  readonly lines: ReadonlyMap<Link, SVGElement>;
}

/** Marks the neighbours of the box that the pointer or the keyboard is on, or else of the selection. */
export function highlight(
  { root, boxes, lines }: Drawn,
  scene: Scene,
  selected: string | undefined,
  isOverview: boolean,
): void {
  const links = [...scene.lines, ...(scene.leftOut ?? [])];
  function light(id: string | undefined, isPointedAt: boolean): void {
    for (const element of root.querySelectorAll(".needed, .needing"))
      element.classList.remove("needed", "needing");
    // In a neighbourhood every line matters, and the sides already tell the boxes apart.
    const isStrong = id !== undefined && boxes.has(id) && (isPointedAt || isOverview);
    root.classList.toggle("lit", isStrong);
    for (const link of links) {
      if (link.from !== id && link.to !== id) continue;
      const [name, other] = link.from === id ? ["needed", link.to] : ["needing", link.from];
      lines.get(link)?.classList.add(name);
      if (isStrong && other !== selected) boxes.get(other)?.classList.add(name);
    }
  }
  for (const [id, box] of boxes) {
    for (const type of ["pointerenter", "focusin"])
      box.addEventListener(type, () => light(id, id !== selected));
    for (const type of ["pointerleave", "focusout"])
      box.addEventListener(type, () => light(selected, false));
  }
  if (selected !== undefined) boxes.get(selected)?.classList.add("selected");
  light(selected, false);
}
