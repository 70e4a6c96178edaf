import type { ExecutionContext } from "@nestjs/common";
import type { InputValues } from "../../core/src/internal.js";
import type { ExposedField } from "./exposures.js";

/** The token under which each module holds its own definition. */
export const DEFINITION = Symbol("specwire module definition");

/** What is known of a `forRoot` or `forRootAsync` module before Nest builds anything. */
export interface Definition {
  readonly configName: string;
  readonly hostToken: symbol;
  readonly fields: readonly ExposedField[];
  readonly stopTimeoutMs: number;
  scopeInputs?(this: void, request: unknown, context: ExecutionContext): InputValues;
}

/** Behind a function, as Nest serialises a module's values to hash it under `snapshot` and "deep-hash". */
export interface HeldDefinition {
  read(): Definition;
}
