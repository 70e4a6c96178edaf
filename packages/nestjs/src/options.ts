import type { ExecutionContext, FactoryProvider, ModuleMetadata } from "@nestjs/common";
import type { Deferred, Draft, GivenInputs, Inputs, Refs } from "../../core/src/internal.js";

export type Token = string | symbol | (abstract new (...args: never) => unknown);

export interface Exposure {
  readonly provide: Token;
  readonly from: Deferred<unknown>;
}

/** A class token must come from a field of its type. */
type Matched<List> = {
  readonly [K in keyof List]: List[K] extends {
    provide: abstract new (...args: never) => infer Instance;
  }
    ? { readonly from: Deferred<Instance> }
    : unknown;
};

export interface Settings<C> {
  inputs?: GivenInputs<C>;
  perturb?: (config: Draft<C>) => unknown;
}

export interface Exposing<C, List, Request> {
  /** The fields to expose, each under a Nest token. */
  providers: (c: Refs<C>) => List & NoInfer<Matched<List>>;
  /** The scope inputs of one request. Annotate the parameter with your platform's request type. */
  scopeInputs?: (request: Request, context: ExecutionContext) => Inputs<C>;
  /** Makes the container injectable under this token, for jobs that have no handler. */
  containerToken?: Token;
  /** How long `app.close()` waits for handlers that are still running. The default is 10,000. */
  stopTimeoutMs?: number;
  global?: boolean;
}

export interface Injecting<C> {
  imports?: ModuleMetadata["imports"];
  inject?: FactoryProvider["inject"];
  useFactory: (...injected: never[]) => Settings<C> | Promise<Settings<C>>;
}
