import { layered, tiled } from "./layout.js";

/** Boxes of many widths, some in frames, with lines both ways and from a box to itself. */
function sceneFrom(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const hasFrames = below(2) === 0;
  const boxes = Array.from({ length: 2 + below(16) }, (_, id) => ({
    id: `field${id}`,
    frame: hasFrames ? [undefined, "", "constructor", "b"][below(4)] : undefined,
    size: { width: 110 + below(200), height: 44 },
  }));
  const any = () => boxes[below(boxes.length)].id;
  const pairs = new Set(Array.from({ length: below(boxes.length * 2) }, () => `${any()} ${any()}`));
  const lines = [...pairs].map((pair) => pair.split(" ")).map(([from, to]) => ({ from, to }));
  return { boxes, lines };
}

/** For each piece of a path, a rectangle that holds it. */
function piecesOf(path) {
  let [x, y] = [0, 0];
  return [...path.matchAll(/([MCH])([^MCHc]+)/g)].flatMap(([, command, text]) => {
    const numbers = text.split(" ").map(Number);
    const [oldX, oldY] = [x, y];
    [x, y] = command === "H" ? [numbers[0], y] : numbers.slice(-2);
    const [width, height] = [Math.abs(x - oldX), Math.abs(y - oldY)];
    return command === "M" ? [] : { x: Math.min(x, oldX), y: Math.min(y, oldY), width, height };
  });
}

const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function clashesIn({ boxes, frames, paths, width, height }) {
  const outer = [
    ...frames.values(),
    ...[...boxes].flatMap(([{ frame }, rect]) => (frame === undefined ? rect : [])),
  ];
  const rects = [...boxes.values()];
  const pieces = [...paths.values()].flatMap(piecesOf);
  const isOutside = (a) => a.x < 0 || a.y < 0 || a.x + a.width > width || a.y + a.height > height;
  return {
    boxes: rects.filter((a) => rects.some((b) => a !== b && overlap(a, b))),
    frames: outer.filter((a) => outer.some((b) => a !== b && overlap(a, b))),
    lines: pieces.filter((piece) => rects.some((rect) => overlap(piece, rect))),
    outside: [...outer, ...pieces].filter(isOutside),
  };
}

test.each([
  ["in columns", (scene) => layered(scene, ({ size }) => size)],
  ["in rows", (scene) => tiled(scene, ({ size }) => size, 900)],
])("%s, no line passes behind a box, and nothing overlaps or is cut off", (_, layOut) => {
  for (let seed = 1; seed <= Number(process.env.PROPERTY_RUNS ?? 20); seed++) {
    const clashes = clashesIn(layOut(sceneFrom(seed * 7919)));
    expect({ seed, ...clashes }).toEqual({ seed, boxes: [], frames: [], lines: [], outside: [] });
  }
});

test("boxes without any line stand in rows", () => {
  const boxes = [{ id: "a" }, { id: "b" }];
  const [a, b] = layered({ boxes, lines: [] }, () => ({ width: 110, height: 44 })).boxes.values();
  expect([a.y === b.y, a.x + a.width < b.x]).toEqual([true, true]);
});

test("a line that passes above every box is not cut off", () => {
  const boxes = [..."abcde"].map((id) => ({ id }));
  const lines = "da bd ba ec ae cb ad ca".split(" ").map(([from, to]) => ({ from, to }));
  const picture = layered({ boxes, lines }, () => ({ width: 114, height: 44 }));
  expect(clashesIn(picture).outside).toEqual([]);
});
