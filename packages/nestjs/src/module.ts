import { Module, Scope, type DynamicModule, type FactoryProvider } from "@nestjs/common";
import { ModulesContainer, REQUEST } from "@nestjs/core";
import {
  containerFor,
  createState,
  draftOf,
  fail,
  type Config,
  type ConfigClass,
  type Container,
} from "../../core/src/internal.js";
import { Application } from "./application.js";
import { hasFailed } from "./boot.js";
import { DEFINITION, type Definition, type HeldDefinition } from "./definition.js";
import { throwForNest } from "./errors.js";
import { exposedFields, type ExposedField } from "./exposures.js";
import { Host } from "./host.js";
import { LIFECYCLE_MODULES } from "./lifecycle-modules.js";
import { watchBootAndHandlers, watchProvidersAndGuards } from "./nest-internals.js";
import type { Exposing, Exposure, Injecting, Settings } from "./options.js";
import { openForProviders, type ProviderScope } from "./provider-scopes.js";
import { TestSettings } from "./test-settings.js";

let moduleCount = 0;

async function containerOf<C>(
  type: ConfigClass,
  settings: Settings<C>,
  test?: TestSettings<C>,
): Promise<Container<Config>> {
  // An automatic mocker may have filled the optional token with something else.
  const forTest =
    test instanceof TestSettings ? Object.assign(test, { isUsed: true }).settings : undefined;
  const state = createState(type, { ...settings.inputs, ...forTest?.inputs }, !!forTest);
  await settings.perturb?.(draftOf(state));
  await forTest?.perturb?.(draftOf(state));
  return containerFor(state);
}

function providerOf(
  { token, selection, isTransient, needsScope }: ExposedField,
  hostToken: symbol,
  scopeToken: symbol,
): FactoryProvider {
  return {
    provide: token,
    scope: isTransient ? Scope.TRANSIENT : needsScope ? Scope.REQUEST : Scope.DEFAULT,
    inject: [needsScope ? scopeToken : hostToken],
    useFactory: needsScope
      ? ({ scopes, scope }: ProviderScope) =>
          scopes.holdDuring(scope.build(selection)).catch(throwForNest)
      : (host: Host) => host.build(selection).catch(throwForNest),
  };
}

function hostProvider<C>(
  type: ConfigClass,
  definition: Definition,
  { inject = [], useFactory }: Injecting<C>,
): FactoryProvider {
  const { hostToken, configName } = definition;
  return {
    provide: hostToken,
    inject: [{ token: TestSettings.tokenOf(type), optional: true }, ModulesContainer, ...inject],
    async useFactory(
      test: TestSettings<C> | undefined,
      modules: ModulesContainer,
      ...injected: never[]
    ): Promise<Host> {
      const container = await containerOf(type, await useFactory(...injected), test);
      const module = [...modules.values()].find((found) => found.hasProvider(hostToken));
      if (!module || hasFailed(module))
        fail("DISPOSED", configName, "not built, as the application has failed to start.");
      const host = new Host(container, definition, module);
      Application.of(modules).add(host);
      return host;
    },
  };
}

function definitionOf<C, List extends readonly Exposure[], Request>(
  type: ConfigClass,
  options: Exposing<C, List, Request>,
  label: string,
): Definition {
  const { providers, scopeInputs, containerToken, stopTimeoutMs = 10_000 } = options;
  const configName = type.name;
  const fields = exposedFields(type, providers);
  if (!(typeof stopTimeoutMs === "number" && stopTimeoutMs >= 0))
    fail("WIRING", configName, "`stopTimeoutMs` must be a number of milliseconds, 0 or more.");
  if (fields.some(({ token }) => token === containerToken))
    fail(
      "WIRING",
      configName,
      "`containerToken` is in `providers` too. Give it a token of its own.",
    );
  const hostToken = Symbol(`specwire container of ${label}`);
  return { configName, hostToken, fields, scopeInputs, stopTimeoutMs };
}

/** Exposes fields of a config under ordinary Nest tokens. `app.close()` disposes the container. */
export class SpecwireModule {
  /**
   * @example
   * SpecwireModule.forRoot(AppConfig, {
   *   providers: (c) => [{ provide: OrderService, from: c.orders.service }],
   * });
   */
  static forRoot<C extends Config, const List extends readonly Exposure[], Request = unknown>(
    type: ConfigClass<C>,
    options: Settings<NoInfer<C>> & Exposing<NoInfer<C>, List, Request>,
  ): DynamicModule {
    return SpecwireModule.forRootAsync<C, List, Request>(type, {
      ...options,
      useFactory: () => options,
    });
  }

  /** The same, with the inputs and perturbations given by a factory that Nest injects. */
  static forRootAsync<C extends Config, const List extends readonly Exposure[], Request = unknown>(
    type: ConfigClass<C>,
    options: Injecting<NoInfer<C>> & Exposing<NoInfer<C>, List, Request>,
  ): DynamicModule {
    // Numbered, as Nest may tell modules apart by a hash of their text.
    const label = `${type.name} ${++moduleCount}`;
    const definition = definitionOf(type, options, label);
    const { fields, hostToken } = definition;
    const { global, imports = [], containerToken } = options;
    const scopeToken = Symbol(`specwire scope of ${label}`);
    const exported = fields.map((field) => providerOf(field, hostToken, scopeToken));
    if (containerToken) {
      const useFactory = ({ container }: Host) => container;
      exported.push({ provide: containerToken, inject: [hostToken], useFactory });
    }
    watchBootAndHandlers();
    if (fields.some(({ needsScope }) => needsScope)) watchProvidersAndGuards();
    return {
      module: SpecwireModule,
      global,
      imports: [...imports, ...LIFECYCLE_MODULES],
      providers: [
        { provide: DEFINITION, useValue: { read: () => definition } satisfies HeldDefinition },
        hostProvider(type, definition, options),
        {
          provide: scopeToken,
          scope: Scope.REQUEST,
          inject: [hostToken, REQUEST],
          useFactory: openForProviders,
        },
        ...exported,
      ],
      exports: exported.map(({ provide }) => provide),
    };
  }

  /**
   * Import it beside the application's module in a testing module. It applies after that module's
   * own settings, and a required input may be left out until something reads it.
   *
   * @example SpecwireModule.forTesting(AppConfig, { perturb: (config) => (config.mail.sender = fake) });
   */
  static forTesting<C extends Config>(
    type: ConfigClass<C>,
    settings: Settings<NoInfer<C>>,
  ): DynamicModule {
    const provide = TestSettings.tokenOf(type);
    const providers = [{ provide, useFactory: () => new TestSettings(type, settings) }];
    return { module: SpecwireModule, global: true, providers, exports: [provide] };
  }
}
// Called, not written as a decorator, so that the source compiles in either decorator mode.
Module({})(SpecwireModule);
