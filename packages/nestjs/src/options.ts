import type {
  ExecutionContext,
  FactoryProvider,
  InjectionToken,
  ModuleMetadata,
} from "@nestjs/common";
import type {
  ConfigClass,
  Container,
  Deferred,
  Draft,
  GivenInputs,
  Inputs,
  Refs,
} from "../../core/src/internal.js";
import type { SettingsOptions } from "../../node/src/read-settings.js";

export type Token = InjectionToken | (abstract new (...args: never) => unknown);

export interface Exposure {
  readonly provide: Token;
  readonly from: Deferred<unknown>;
}

/** A bare ref is exposed under the class that makes its field. */
export type Listed = Exposure | Deferred<unknown>;

/** A class token must come from a field of its type. */
type Matched<List> = {
  readonly [K in keyof List]: List[K] extends Deferred<unknown>
    ? unknown
    : List[K] extends { provide: abstract new (...args: never) => infer Instance }
      ? { readonly from: Deferred<Instance> }
      : unknown;
};

export interface Settings<C> {
  inputs?: GivenInputs<C>;
  perturb?: (config: Draft<C>) => unknown;
}

export interface Reading<C> {
  /** Where the inputs of all configs are read from when Nest starts, as for `bootstrap`. `{}` is the environment. */
  settings?: SettingsOptions<C>;
}

export interface Joining<C, List> {
  /** More providers: `{ provide: token, from: c.field }`, or `c.field` for the field's class. */
  expose?: (c: Refs<C>) => List & NoInfer<Matched<List>>;
  /** The config class of the `forRoot` to join, where the application has several. */
  root?: ConfigClass;
}

export interface Listing<C, List> {
  /** The fields to expose: `{ provide: token, from: c.field }`, or `c.field` for the field's class. */
  providers?: (c: Refs<C>) => List & NoInfer<Matched<List>>;
  /** The modules whose exports `provided` fields can be given. */
  imports?: ModuleMetadata["imports"];
}

export interface Feature<C, List> extends Listing<C, List> {
  /** The config class of the `forRoot` to join, where the application has several. */
  root?: ConfigClass;
}

export type Around<C> = <Answer>(
  run: (inputs?: Partial<Inputs<C>>, parent?: Container<C>) => Promise<Answer>,
  call: { readonly container: Container<C>; readonly context: ExecutionContext },
) => PromiseLike<Answer>;

export interface Exposing<C, List, Request> extends Listing<C, List>, Reading<NoInfer<C>> {
  /** The scope inputs of one request. Annotate the parameter with your platform's request type. */
  scopeInputs?: (request: Request, context: ExecutionContext) => Inputs<C>;
  /**
   * Stands round each handler, inside its interceptors. Each call of `run` runs the pipes and the
   * handler in a new scope, which has committed or been rolled back when `run` settles.
   *
   * @example
   * ```ts
   * around: (run, { container }) => container.config.db.transaction((tx) => run({ tx })),
   * ```
   */
  around?: Around<C>;
  /** Makes the container injectable under this token, for jobs that have no handler. */
  containerToken?: Token;
  /** How long `app.close()` waits for handlers that are still running. The default is 10,000. */
  stopTimeoutMs?: number;
  global?: boolean;
}

export interface Injecting<C> {
  inject?: FactoryProvider["inject"];
  useFactory: (
    ...injected: never[]
  ) => (Settings<C> & Reading<C>) | Promise<Settings<C> & Reading<C>>;
}

export const SETTINGS = ["inputs", "perturb"];
export const FEATURE = ["providers", "imports", "root"];
export const INJECTING = ["inject", "useFactory"];
export const EXPOSING = [
  "providers",
  "imports",
  "scopeInputs",
  "around",
  "containerToken",
  "stopTimeoutMs",
  "global",
  "settings",
];
