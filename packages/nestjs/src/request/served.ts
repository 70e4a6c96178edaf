// All that a request needs to know of what start-up has made.
import type { ExecutionContext } from "@nestjs/common";
import {
  Task,
  Workload,
  type Config,
  type Container,
  type Control,
  type InputValues,
} from "../../../core/src/internal.js";
import type { Around } from "../options.js";

/** A container whose objects Nest serves. `Host` implements it. */
export interface ServedContainer {
  readonly container: Container<Config>;
  readonly control: Control;
  readonly options: {
    readonly around?: Around<Config>;
    readonly hasContainerToken?: boolean;
    scopeInputs?(this: void, request: unknown, context: ExecutionContext): InputValues;
  };
}

/** The containers of one Nest application. `Application` implements it. */
export interface ServedApplication {
  readonly hosts: readonly ServedContainer[];
  /** Those that have `around`, and the others whose fields reach a `current`. */
  readonly aroundHosts: readonly ServedContainer[];
  readonly currentHosts: readonly ServedContainer[];
  readonly hasRequestScoped: boolean;
}

export const workloadOf = ({ container }: ServedContainer): Workload => Workload.of(container);

const isInjectable = ({ options }: ServedContainer) => !!options.hasContainerToken;

/** A handler may use any of the containers, so it counts as running in each. */
export const beginHandler = ({ hosts }: ServedApplication): Task =>
  new Task(hosts.map(workloadOf), hosts.some(isInjectable));
