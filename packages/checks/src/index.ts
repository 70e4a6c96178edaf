// specwire/eslint
import type { ESLint, Linter } from "eslint";
import { RULES } from "./analyse.js";
import { eslintRule } from "./eslint-rules.js";
import { loadPeers } from "./peers.js";

const peers = loadPeers();

export const meta = { name: "specwire" };

// The cast: typescript-eslint and ESLint each have their own type for the same rule object.
export const rules = Object.fromEntries(
  Object.entries(RULES).map(([name, rule]): [string, object] => [name, eslintRule(peers, rule)]),
) as NonNullable<ESLint.Plugin["rules"]>;

const recommended: Linter.Config = {
  name: "specwire/recommended",
  files: ["**/*.{ts,tsx,mts,cts}"],
  languageOptions: { parser: peers.parser },
  rules: Object.fromEntries(
    Object.entries(RULES).map(([name, { isWarning }]) => [
      `specwire/${name}`,
      isWarning ? "warn" : "error",
    ]),
  ),
};

export const configs: {
  /** Every rule, for TypeScript files. They need `parserOptions.projectService`. */
  recommended: Linter.Config;
} = { recommended };

/**
 * The source checks of `specwire check`, as an ESLint plugin.
 *
 * @example
 * ```ts
 * export default [
 *   specwire.configs.recommended,
 *   { languageOptions: { parserOptions: { projectService: true } } },
 * ];
 * ```
 */
const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = {
  meta,
  rules,
  configs,
};
recommended.plugins = { specwire: plugin };
export default plugin;
