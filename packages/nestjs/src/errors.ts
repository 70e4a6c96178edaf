import { HttpException, Logger } from "@nestjs/common";
import { BuildError, fail } from "../../core/src/internal.js";

export const logger = new Logger("specwire");

/** For a failure that no request is left to report. */
export const logError = (error: unknown): void => logger.error(error);

/** RpcException and WsException are known by shape, as their packages may not be installed. */
const isNestException = (thrown: unknown): boolean =>
  thrown instanceof HttpException ||
  (thrown instanceof Error && "getError" in thrown && typeof thrown.getError === "function");

/** The exception that a factory threw for Nest to answer with, or else the error as it is. */
export function forNest(error: unknown): unknown {
  let cause = error;
  while (cause instanceof BuildError) cause = cause.cause;
  return isNestException(cause) ? cause : error;
}

export function throwForNest(error: unknown): never {
  throw forNest(error);
}

export function refuseNest(missing: string): never {
  fail(
    "WIRING",
    "SpecwireModule",
    `needs ${missing}, which the installed @nestjs/core does not have. Use Nest 10, 11 or 12, or a newer specwire.`,
  );
}

/** A method that is there may no longer be the one that Nest calls. */
export function refuseUnwatchedBoot(): never {
  refuseNest("a start through InstanceLoader's createInstancesOfDependencies");
}
