// A Nest module as one root config, so that every command can take it. Nothing is built.
import {
  child,
  Config,
  describeThrown,
  isObject,
  type ConfigClass,
} from "../../core/src/internal.js";
import { Progress } from "./edit/progress.js";
import { plainLines, UsageError } from "./terminal.js";

/** One container: its root with every feature as a child, and what `forRoot` was given. */
interface ModuleConfig {
  readonly type: ConfigClass;
  readonly inputs?: object;
  readonly settings?: object;
  readonly perturb?: unknown;
}

type ConfigsUnder = (
  module: unknown,
  onFailedImport: (error: unknown) => void,
) => Promise<ModuleConfig[]>;

const MODULE_KEYS = ["imports", "providers", "controllers", "exports"];

/** A class with `@Module`, or a dynamic module. */
export const isNestModule = (value: unknown): value is object =>
  typeof value === "function"
    ? MODULE_KEYS.some((key) => Reflect.hasMetadata(key, value))
    : isObject(value) && "module" in value && typeof value.module === "function";

export function note(text: string): void {
  new Progress().clear();
  console.error(plainLines(`note: ${text}`));
}

/** The user's own specwire/nestjs leaves the function there, so the command needs no Nest. */
export async function configsUnder(
  module: object,
  onFailedImport: (error: unknown) => void,
): Promise<ModuleConfig[]> {
  const key = Symbol.for("specwire.nest.configsUnder");
  const find = Reflect.get(globalThis, key) as ConfigsUnder | undefined; // as that package sets it
  // An import may reject while the walk is still waiting for an earlier one. It is reported in its turn.
  const ignore = () => {};
  process.on("unhandledRejection", ignore).on("rejectionHandled", ignore);
  try {
    return (await find?.(module, onFailedImport)) ?? [];
  } finally {
    process.off("unhandledRejection", ignore);
  }
}

/** A root with a child for each container, such as `reports` for ReportsConfig. */
function joined(name: string, configs: readonly ModuleConfig[]): ConfigClass {
  class Containers extends Config {}
  const taken = new Set(["constructor", "then"]);
  for (const { type } of configs) {
    const stem = type.name.replace(/Config$/, "").replace(/^./, (c) => c.toLowerCase()) || "root";
    let field = stem;
    for (let count = 2; taken.has(field); count++) field = `${stem}${count}`;
    taken.add(field);
    Reflect.apply(child(type), undefined, [Containers.prototype, field]);
  }
  return Object.defineProperty(Containers, "name", { value: name });
}

const settingsByRoot = new WeakMap<ConfigClass, object>();

/** For a class that stands for a Nest module: its root's `settings`, with its `inputs`. */
export const settingsOfModule = (type: ConfigClass): object | undefined => settingsByRoot.get(type);

export async function rootOfModule(name: string, module: object): Promise<ConfigClass> {
  const configs = await configsUnder(module, (error) =>
    note(
      `an import under ${name} failed, so any config in it is left out: ${describeThrown(error)}`,
    ),
  );
  if (!configs.length) {
    throw new UsageError(
      `${name} is a Nest module with no config under it. Give one of its modules withConfig(…).`,
    );
  }
  for (const { type, perturb } of configs) {
    if (perturb)
      note(`the \`perturb\` of forRoot(${type.name}) is not run. --set and --forward do the same.`);
  }
  if (configs.length > 1) {
    note(
      `${name} has ${configs.length} containers. They are shown as the children of one root, without what forRoot is given.`,
    );
    return joined(name, configs);
  }
  const [{ type, settings, inputs }] = configs;
  settingsByRoot.set(type, { ...settings, ...(inputs && { inputs }) });
  return type;
}
