// What is known of a module before Nest builds anything.
import { Scope, type ExecutionContext, type FactoryProvider } from "@nestjs/common";
import type { Module } from "@nestjs/core/injector/module.js";
import { Config, type ConfigClass, type InputValues } from "../../../core/src/internal.js";
import { refuseUnwatchedBoot } from "../errors.js";
import type { Around, Injecting, Reading } from "../options.js";
import type { ExposedField } from "./exposures.js";

export const STOP_TIMEOUT_MS = 10_000;

/** What `forRoot` or `forRootAsync` says of the whole container. */
export interface RootOptions extends Injecting<Config>, Reading<Config> {
  readonly stopTimeoutMs: number;
  readonly isAsync?: boolean;
  readonly hasContainerToken?: boolean;
  /** It has no list of providers, so any field may be one that a feature exposes later. */
  readonly isUnlisted?: boolean;
  readonly around?: Around<Config>;
  scopeInputs?(this: void, request: unknown, context: ExecutionContext): InputValues;
}

export const scopeOf = ({ isTransient, needsScope }: ExposedField): Scope =>
  isTransient ? Scope.TRANSIENT : needsScope ? Scope.REQUEST : Scope.DEFAULT;

/** One call of `withConfig`, `forFeature` or `forRoot`. Several applications may use it. */
export class Definition {
  /** The token of a root's container in its module. */
  readonly hostToken: symbol;
  /** Its providers stand in the user's own module, as `withConfig` puts them. */
  readonly isOwn: boolean = false;
  /** Missing for a feature. */
  readonly options?: RootOptions;
  /** The root that a feature names. */
  readonly root?: ConfigClass;
  #exposures: Map<ExposedField, FactoryProvider> | undefined;

  /** `fields` is called when they are first needed, as a config may name a class that has not loaded yet. */
  constructor(
    readonly type: ConfigClass,
    private readonly fields: () => readonly ExposedField[],
    more: Partial<Pick<Definition, "isOwn" | "options" | "root">> = {},
  ) {
    this.hostToken = Symbol(`specwire container of ${type.name}`);
    Object.assign(this, more);
  }

  /** Each with a factory that is replaced when the application starts, and all its modules are known. */
  get exposures(): ReadonlyMap<ExposedField, FactoryProvider> {
    return (this.#exposures ??= new Map(
      this.fields().map((field) => [
        field,
        { provide: field.token, scope: scopeOf(field), useFactory: () => refuseUnwatchedBoot() },
      ]),
    ));
  }
}

/** The root of features that have none. */
export function emptyRoot(name = "Features"): Definition & { readonly options: RootOptions } {
  const options = { useFactory: () => ({}), stopTimeoutMs: STOP_TIMEOUT_MS };
  const type = Object.defineProperty(class extends Config {}, "name", { value: name });
  return Object.assign(new Definition(type, () => []), { options });
}

/** The value of a provider. Nest serialises a module's values to hash it, and must find no more than `serial`. */
export class HeldDefinition {
  readonly #definition: Definition;

  /** `serial` tells two modules apart in that hash. */
  constructor(
    definition: Definition,
    readonly serial: number,
  ) {
    this.#definition = definition;
  }

  static read(value: unknown): Definition[] {
    return value instanceof HeldDefinition ? [value.#definition] : [];
  }
}

export const definitionsIn = (module: Module): Definition[] =>
  [...module.providers].flatMap(([token, provider]) =>
    typeof token === "symbol" && !provider.metatype ? HeldDefinition.read(provider.instance) : [],
  );
