import { Scope, type ExecutionContext, type FactoryProvider } from "@nestjs/common";
import type { Module } from "@nestjs/core/injector/module.js";
import type { Config, ConfigClass, InputValues } from "../../../core/src/internal.js";
import { throwForNest } from "../errors.js";
import type { ExposedField } from "./exposures.js";
import type { Host } from "./host.js";
import type { Around, Injecting } from "../options.js";
import type { ProviderScope } from "../request/provider-scopes.js";

/** The token under which each module holds its own definition. */
export const DEFINITION = Symbol("specwire module definition");

export const STOP_TIMEOUT_MS = 10_000;

/** What `forRoot` or `forRootAsync` says of the whole container. */
export interface RootOptions extends Injecting<Config> {
  readonly stopTimeoutMs: number;
  readonly hasContainerToken?: boolean;
  /** It has no list of providers, so any field may be one that a feature exposes later. */
  readonly isUnlisted?: boolean;
  readonly around?: Around<Config>;
  scopeInputs?(this: void, request: unknown, context: ExecutionContext): InputValues;
}

/** What is known of a module before Nest builds anything. */
export interface Definition {
  readonly type: ConfigClass;
  /** The tokens of the module's container, and of a request's scope in it. */
  readonly hostToken: symbol;
  readonly scopeToken: symbol;
  readonly exposures: ReadonlyMap<ExposedField, FactoryProvider>;
  /** Missing for a feature. */
  readonly options?: RootOptions;
  /** The root that a feature names. */
  readonly root?: ConfigClass;
}

/** Behind a function, as Nest serialises a module's values to hash it under `snapshot` and "deep-hash". */
export interface HeldDefinition {
  /** Tells two modules apart in that hash. */
  readonly serial: number;
  read(): Definition;
}

function factoryOf(field: ExposedField, hostToken: symbol, scopeToken: symbol): FactoryProvider {
  const { token, isTransient, needsScope } = field;
  return {
    provide: token,
    scope: isTransient ? Scope.TRANSIENT : needsScope ? Scope.REQUEST : Scope.DEFAULT,
    inject: [needsScope ? scopeToken : hostToken],
    useFactory: needsScope
      ? ({ scopes, scope }: ProviderScope<Host>) =>
          scopes.holdDuring(scope.build(scope.host.selectionOf(field))).catch(throwForNest)
      : (host: Host) => host.build(field).catch(throwForNest),
  };
}

export function definitionOf(type: ConfigClass, fields: readonly ExposedField[]): Definition {
  const hostToken = Symbol(`specwire container of ${type.name}`);
  const scopeToken = Symbol(`specwire scope of ${type.name}`);
  const exposures = new Map(fields.map((each) => [each, factoryOf(each, hostToken, scopeToken)]));
  return { type, hostToken, scopeToken, exposures };
}

export const definitionIn = (module: Module): Definition | undefined =>
  module.hasProvider(DEFINITION)
    ? module.getProviderByKey<HeldDefinition>(DEFINITION).instance.read()
    : undefined;
