import { Module, Scope, type DynamicModule, type FactoryProvider } from "@nestjs/common";
import { HttpAdapterHost, REQUEST } from "@nestjs/core";
import {
  containerFor,
  createState,
  draftOf,
  resolveSelection,
  storeOf,
  type Config,
  type ConfigClass,
  type Container,
} from "../../core/src/internal.js";
import { exposedFields, type ExposedField } from "./exposures.js";
import { Host } from "./host.js";
import type { Exposing, Exposure, Injecting, Settings } from "./options.js";
import { TestSettings } from "./test-settings.js";

let modules = 0;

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
  host: symbol,
  scope: symbol,
): FactoryProvider {
  const build = (container: object) => resolveSelection(storeOf(container), selection);
  // Nest does not close an application that failed to start.
  const buildAtStart = ({ container }: Host) =>
    build(container).catch(async (error: unknown) => {
      storeOf(container).root.isHalted = true;
      await container.dispose().catch(console.error);
      throw error;
    });
  return {
    provide: token,
    scope: isTransient ? Scope.TRANSIENT : needsScope ? Scope.REQUEST : Scope.DEFAULT,
    inject: [needsScope ? scope : host],
    useFactory: needsScope
      ? build
      : isTransient
        ? ({ container }: Host) => build(container)
        : buildAtStart,
  };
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
    const exposed = exposedFields(type, options.providers);
    const usesScopes = exposed.some(({ needsScope }) => needsScope);
    // Numbered, as Nest may tell modules apart by a hash of their text.
    const name = `${type.name} ${++modules}`;
    const host = Symbol(`specwire container of ${name}`);
    const scope = Symbol(`specwire scope of ${name}`);
    const providers: FactoryProvider[] = [
      {
        provide: host,
        inject: [
          { token: TestSettings.tokenOf(type), optional: true },
          HttpAdapterHost,
          ...(options.inject ?? []),
        ],
        useFactory: async (
          test: TestSettings<C> | undefined,
          adapters: HttpAdapterHost,
          ...injected: never[]
        ) =>
          new Host(
            await containerOf(type, await options.useFactory(...injected), test),
            usesScopes ? adapters : undefined,
          ),
      },
      {
        provide: scope,
        scope: Scope.REQUEST,
        inject: [host, REQUEST],
        useFactory: (found: Host, request: Request & object) =>
          found.openScope(request, options.scopeInputs?.(request)),
      },
      ...exposed.map((field) => providerOf(field, host, scope)),
    ];
    const { global, imports } = options;
    return {
      module: SpecwireModule,
      global,
      imports,
      providers,
      exports: exposed.map(({ token }) => token),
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
