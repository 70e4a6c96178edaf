// The parsers, each loaded when a file first needs it. This file is built as CommonJS, for ESM users
// too: `require` is the one way to load on demand that is synchronous and that bundlers follow.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Json from "@humanwhocodes/momoa";
import type * as Dotenv from "dotenv";
import type * as Yaml from "js-yaml";
// Its 1.x is ESM alone, which Jest's `require` cannot load.
import type * as Toml from "toml-eslint-parser";

// The casts: `require` is typed `any`.
export const dotenvParser = () => require("dotenv") as typeof Dotenv;
export const jsonParser = () => require("@humanwhocodes/momoa") as typeof Json;
export const yamlParser = () => require("js-yaml") as typeof Yaml;
export const tomlParser = () => require("toml-eslint-parser") as typeof Toml;
