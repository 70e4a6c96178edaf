import { createRequire } from "node:module";
import type TypeScript from "typescript";

/** The compiler is slow to load, so only the commands that need it ask for it. */
export const loadTypeScript = () =>
  createRequire(import.meta.url)("typescript") as typeof TypeScript; // `require` is untyped
