import { Control } from "../../core/src/internal.js";
import { MISUSED, plainLines } from "./terminal.js";

/** Node would end without a word once nothing is left that could wake the command. */
export function sayIfStuck(message: () => string): void {
  process.once("beforeExit", () => {
    console.error(plainLines(message()));
    process.exitCode = MISUSED;
  });
}

/** Names the fields of a container whose factory or disposer can never end. */
export function sayIfBuildIsStuck(container: object): void {
  sayIfStuck(() => {
    const busy = new Control(container).busyFields().map(({ address }) => address);
    return `${busy.join(", ") || "A field"}: waits for something that can never happen. Look for a promise that nothing settles.`;
  });
}
