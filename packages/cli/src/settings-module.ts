import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describeThrown, type ConfigClass } from "../../core/src/internal.js";
import { isRecord, ownMember } from "../../node/src/files/entry.js";
import type { AnySettings } from "../../node/src/read-settings.js";
import { partsOfTarget } from "./load-class.js";
import { settingsOfModule } from "./nest-module.js";
import { UsageError } from "./terminal.js";

/** The options that `--settings file.ts#name` names. The config has been loaded, so TypeScript can be. */
async function importSettings(target: string): Promise<AnySettings> {
  const { file, name = "settings" } = partsOfTarget(target);
  const loaded: unknown = await import(pathToFileURL(resolve(file)).href).catch(
    (cause: unknown) => {
      throw new UsageError(`${file} failed to load: ${describeThrown(cause)}`);
    },
  );
  // A CommonJS module's exports may show under `default` alone.
  const found = ownMember(ownMember(loaded, "default"), name) ?? ownMember(loaded, name);
  if (isRecord(found)) return found;
  throw new UsageError(
    `${file} exports no object "${name}". Export the options that bootstrap reads its inputs by, and name them as ${file}#name.`,
  );
}

/** The options that the application reads its inputs by, where the command knows them. */
export const optionsOf = async (
  type: ConfigClass,
  { settings, needsNoValues }: { readonly settings?: string; readonly needsNoValues?: boolean },
): Promise<AnySettings> =>
  settings === undefined
    ? { ...settingsOfModule(type), ...(needsNoValues && { load: undefined }) }
    : await importSettings(settings);
