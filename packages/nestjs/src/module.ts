import { Module, type DynamicModule, type ModuleMetadata, type Provider } from "@nestjs/common";
import {
  fail,
  planOf,
  warnOfUnknownOptions,
  type Config,
  type ConfigClass,
} from "../../core/src/internal.js";
import { importsFor, listedLater, nextSerial, providersFor } from "./metadata.js";
import { isGlobalEnhancer } from "./nest/hooks.js";
import {
  EXPOSING,
  FEATURE,
  INJECTING,
  SETTINGS,
  type Exposing,
  type Feature,
  type Injecting,
  type Listed,
  type Reading,
  type Settings,
  type Token,
} from "./options.js";
import { Definition, STOP_TIMEOUT_MS, type RootOptions } from "./startup/definition.js";
import { listedFields, ownFields } from "./startup/exposures.js";
import type { Host } from "./startup/host.js";
import { TestSettings } from "./startup/test-settings.js";

/** A module of its own for a config, which exports all that it exposes. */
function moduleOf(
  definition: Definition,
  imports: ModuleMetadata["imports"],
  containerToken?: Token,
): DynamicModule {
  const serial = nextSerial();
  const useFactory = ({ container }: Host) => container;
  const container = containerToken
    ? [{ provide: containerToken, inject: [definition.hostToken], useFactory }]
    : [];
  const tokens = () => [...definition.exposures.keys()].map(({ token }) => token);
  // A problem may be a class that an import cycle has not loaded yet. If not, the start reports it.
  const isEarly = !!planOf(definition.type).problems.length;
  const listOf = <Item>(list: () => Item[]) => (isEarly ? listedLater(list) : list());
  return {
    module: SpecwireModule,
    imports: importsFor(imports),
    providers: listOf((): Provider[] => [...providersFor(definition, serial), ...container]),
    exports: listOf(() => [
      ...tokens().filter((token) => !isGlobalEnhancer(token)),
      ...container.map(({ provide }) => provide),
    ]),
  };
}

function rootModuleOf<C, List extends readonly Listed[], Request>(
  type: ConfigClass,
  given: Exposing<C, List, Request> & Injecting<C> & { isAsync?: boolean },
): DynamicModule {
  const { providers, containerToken, stopTimeoutMs = STOP_TIMEOUT_MS } = given;
  const fields = listedFields(type, providers ?? (() => []));
  if (!(typeof stopTimeoutMs === "number" && stopTimeoutMs >= 0))
    fail("WIRING", type.name, "`stopTimeoutMs` must be a number of milliseconds, 0 or more.");
  if (given.around !== undefined && typeof given.around !== "function")
    fail("WIRING", type.name, "`around` must be a function, such as (run) => run().");
  if (fields.some(({ token }) => token === containerToken))
    fail(
      "WIRING",
      type.name,
      "`containerToken` is in `providers` too. Give it a token of its own.",
    );
  const facts = { stopTimeoutMs, hasContainerToken: !!containerToken, isUnlisted: !providers };
  // The cast: from here on, the config's own type is not needed.
  const options = { ...given, ...facts } as unknown as RootOptions;
  const definition = new Definition(type, () => fields, { options });
  return { ...moduleOf(definition, given.imports, containerToken), global: given.global };
}

/** Exposes fields of a config under ordinary Nest tokens. `app.close()` disposes the container. */
export class SpecwireModule {
  /**
   * Gives the application a container. It exposes only what `providers` lists.
   *
   * @example
   * ```ts
   * SpecwireModule.forRoot(AppConfig, { inputs, providers: (c) => [c.orders.service] });
   * ```
   */
  static forRoot<C extends Config, const List extends readonly Listed[], Request = unknown>(
    type: ConfigClass<C>,
    options: Settings<NoInfer<C>> & Exposing<NoInfer<C>, List, Request> = {},
  ): DynamicModule {
    warnOfUnknownOptions("forRoot", options, [...SETTINGS, ...EXPOSING]);
    return rootModuleOf<C, List, Request>(type, { ...options, useFactory: () => options });
  }

  /** The same, with the inputs and perturbations given by a factory that Nest injects. */
  static forRootAsync<C extends Config, const List extends readonly Listed[], Request = unknown>(
    type: ConfigClass<C>,
    options: Injecting<NoInfer<C>> & Exposing<NoInfer<C>, List, Request>,
  ): DynamicModule {
    warnOfUnknownOptions("forRootAsync", options, [...INJECTING, ...EXPOSING]);
    const { useFactory } = options;
    return rootModuleOf<C, List, Request>(type, {
      ...options,
      isAsync: true,
      async useFactory(...injected) {
        const settings = await useFactory(...injected);
        warnOfUnknownOptions("the useFactory of forRootAsync", settings, [...SETTINGS, "settings"]);
        return settings;
      },
    });
  }

  /**
   * Joins a config to the application's container. Without `providers`, it exposes each of the
   * config's own fields that a class makes, under that class.
   *
   * @example
   * ```ts
   * const imports = [SpecwireModule.forFeature(UsersConfig, { imports: [MailModule] })];
   * ```
   */
  static forFeature<C extends Config, const List extends readonly Listed[]>(
    type: ConfigClass<C>,
    options: Feature<NoInfer<C>, List> = {},
  ): DynamicModule {
    warnOfUnknownOptions("forFeature", options, FEATURE);
    const { providers, imports, root } = options;
    const fields = () => (providers ? listedFields(type, providers) : ownFields(type));
    return moduleOf(new Definition(type, fields, { root }), imports);
  }

  /**
   * Import it beside the application's module in a testing module, with the config of a root or a
   * feature. It applies after the application's own settings, and a required input may be left out
   * until something reads it.
   *
   * @example SpecwireModule.forTesting(AppConfig, { perturb: (config) => (config.mail.sender = fake) });
   */
  static forTesting<C extends Config>(
    type: ConfigClass<C>,
    settings: Settings<NoInfer<C>> & Reading<NoInfer<C>>,
  ): DynamicModule {
    warnOfUnknownOptions("forTesting", settings, [...SETTINGS, "settings"]);
    const provide = TestSettings.tokenOf(type);
    const providers = [{ provide, useFactory: () => new TestSettings(type, settings) }];
    return { module: SpecwireModule, global: true, providers, exports: [provide] };
  }
}
// Called, not written as a decorator, so that the source compiles in either decorator mode.
Module({})(SpecwireModule);
