import { HttpException, Logger } from "@nestjs/common";
import { BuildError } from "../../core/src/internal.js";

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
