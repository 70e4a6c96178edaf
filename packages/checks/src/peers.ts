// Loads typescript-eslint, and what it loads itself. Under pnpm those are reachable only from inside
// it, and its compiler is the one that makes the programs.
import { createRequire } from "node:module";
import type { ESLintUtils } from "@typescript-eslint/utils";
import { whyUnusable, type Compiler } from "./compiler.js";

/** typescript-eslint refuses TypeScript 7 as a peer, so 7 keeps `tsc` under another name. */
function installing({ version = "" }: { version?: string }): string {
  const compilers =
    parseInt(version) >= 7
      ? ` typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@${version}`
      : "";
  return `npm install --save-dev eslint typescript-eslint${compilers}`;
}

function projectCompiler(): { version?: string } {
  try {
    return createRequire(import.meta.url)("typescript/package.json") as { version: string }; // any JSON
  } catch {
    return {};
  }
}

function requireInside(name: string): NodeJS.Require {
  try {
    return createRequire(createRequire(import.meta.url).resolve(name));
  } catch (cause) {
    throw new Error(`specwire/eslint needs ${name}: ${installing(projectCompiler())}`, { cause });
  }
}

// The casts: `require` is untyped.
export function loadPeers() {
  const require = requireInside("typescript-eslint");
  const compiler = require("typescript") as Compiler;
  const reason = whyUnusable(compiler);
  if (reason) {
    throw new Error(
      `specwire/eslint cannot run: ${reason}. Run "specwire check", which brings a compiler of its own, or give ESLint TypeScript 5.9 or 6: ${installing(compiler)}`,
    );
  }
  const { parser } = require("typescript-eslint") as { parser: object };
  const utils = require("@typescript-eslint/utils") as { ESLintUtils: typeof ESLintUtils };
  return { compiler, parser, utils: utils.ESLintUtils };
}
