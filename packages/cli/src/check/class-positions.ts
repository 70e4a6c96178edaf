// V8 knows where every class is written, however it was compiled, and says so only to a debugger.
// This session is inside the process: it opens no port.
import { findSourceMap } from "node:module";
import { fileURLToPath } from "node:url";

/** A place in a source file. Lines and columns count from 0. */
export interface Position {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

interface ScriptPosition {
  readonly scriptId: string;
  readonly lineNumber: number;
  readonly columnNumber: number;
}

const HOLDER = "specwire.locatedClass";

const pathOf = (url: string) => (url.startsWith("file:") ? fileURLToPath(url) : url);

function inSource(url: string, { lineNumber, columnNumber }: ScriptPosition): Position {
  const entry = findSourceMap(url)?.findEntry(lineNumber, columnNumber);
  return entry && "originalSource" in entry
    ? { path: pathOf(entry.originalSource), line: entry.originalLine, column: entry.originalColumn }
    : { path: pathOf(url), line: lineNumber, column: columnNumber };
}

/** For each class, a position inside its declaration. Empty where Node was built without an inspector. */
export async function positionsOf(classes: Iterable<object>): Promise<Map<object, Position>> {
  const positions = new Map<object, Position>();
  if (!process.features.inspector) return positions;
  const session = new (await import("node:inspector/promises")).Session();
  const urls = new Map<string, string>();
  session.on("Debugger.scriptParsed", ({ params }) => urls.set(params.scriptId, params.url));
  session.connect();
  try {
    await session.post("Debugger.enable");
    // The scripts are listed by now, and a `debugger` statement must not stop the process.
    await session.post("Debugger.disable");
    for (const type of classes) {
      Reflect.set(globalThis, Symbol.for(HOLDER), type);
      const { result } = await session.post("Runtime.evaluate", {
        expression: `globalThis[Symbol.for("${HOLDER}")]`,
      });
      const { internalProperties } = await session.post("Runtime.getProperties", {
        objectId: result.objectId ?? "",
        ownProperties: true,
      });
      const found = internalProperties?.find(({ name }) => name === "[[FunctionLocation]]");
      const position = found?.value?.value as ScriptPosition | undefined; // as the protocol has it
      const url = position && urls.get(position.scriptId);
      if (url) positions.set(type, inSource(url, position));
    }
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(HOLDER));
    session.disconnect();
  }
  return positions;
}
