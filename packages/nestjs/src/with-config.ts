import type { DynamicModule, ModuleMetadata, Provider } from "@nestjs/common";
import {
  fail,
  isConfigClass,
  isObject,
  planOf,
  warnOfUnknownOptions,
  type Config,
  type ConfigClass,
} from "../../core/src/internal.js";
import { cached } from "./cached.js";
import { importsFor, listedLater, nextSerial, providersFor } from "./metadata.js";
import { isGlobalEnhancer } from "./nest/hooks.js";
import type { Joining, Listed } from "./options.js";
import { nameOfToken } from "./provided.js";
import { Definition } from "./startup/definition.js";
import { ownAndListedFields } from "./startup/exposures.js";

const KEYS = "expose root module global imports controllers providers exports".split(" ");

const ONE_ORDER =
  "They run in the order of their list, so put them all in one. In `providers`, give this field's class as `useExisting`.";

/** By class, so that two calls with like metadata are one module wherever they would be without a config. */
const serials = new WeakMap<ConfigClass, number>();

/** Nest would keep the later provider, and drop the field without a word. Of guards it keeps both, in an order that nobody chose. */
function refuseListedTwice({ exposures }: Definition, providers: readonly Provider[]): void {
  const tokens = new Set<unknown>(
    providers.map((each) => (isObject(each) && "provide" in each ? each.provide : each)),
  );
  for (const { token, address } of exposures.keys())
    if (tokens.has(token))
      fail(
        "WIRING",
        address,
        `${nameOfToken(token)} is in the module's \`providers\` too. ${isGlobalEnhancer(token) ? ONE_ORDER : "Take it out of there, or out of the config."}`,
      );
}

/**
 * A module's metadata, or a dynamic module, with a provider added for each of the config's own
 * fields that a class makes. All such modules join one container.
 *
 * @example
 * ```ts
 * Module(withConfig(UsersConfig, { controllers: [UsersController], exports: [UserService] }));
 * ```
 */
export function withConfig<C extends Config, const List extends readonly Listed[]>(
  type: ConfigClass<C>,
  metadata: DynamicModule & Joining<NoInfer<C>, List>,
): DynamicModule;
export function withConfig<C extends Config, const List extends readonly Listed[]>(
  type: ConfigClass<C>,
  metadata?: ModuleMetadata & Joining<NoInfer<C>, List>,
): ModuleMetadata;
export function withConfig(
  type: ConfigClass,
  given: ModuleMetadata & Joining<Config, readonly Listed[]> = {},
): ModuleMetadata {
  // It says what is wrong with anything else.
  if (!isConfigClass(type)) planOf(type);
  warnOfUnknownOptions("withConfig", given, KEYS);
  const { expose, root, imports, providers = [], ...metadata } = given;
  const fields = () => ownAndListedFields(type, expose);
  const definition = new Definition(type, fields, { isOwn: true, root });
  return {
    ...metadata,
    imports: importsFor(imports),
    providers: listedLater(() => {
      refuseListedTwice(definition, providers);
      return [...providersFor(definition, cached(serials, type, nextSerial)), ...providers];
    }),
  };
}
