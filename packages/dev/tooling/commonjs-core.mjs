// Makes the core that Node loads, dist/core.cjs, from the readable dist/core.js. Parsing it is a
// large part of every start, so it is minified, and its exports are one plain object.
import { readFileSync, writeFileSync } from "node:fs";
import { minify } from "terser";

const IMPORT = /^import (".*");$/gm;
const EXPORTS = /^export (\{[^}]*\});$/m;

export async function writeCommonJsCore() {
  const source = readFileSync("dist/core.js", "utf8");
  const [, names] = EXPORTS.exec(source);
  // Line for line, so that the source map can point into core.js. The `require` is kept in no
  // variable, as Metro's inline requires would drop one that nothing reads.
  const commonJs = `"use strict";${source}`
    .replace(IMPORT, "require($1);")
    .replace(
      EXPORTS,
      (_, list) => `module.exports = ${list.replace(/(\w+) as (\w+)/g, "$2: $1")};`,
    );
  const { code, map } = await minify(
    { "core.js": commonJs },
    {
      ecma: 2022,
      compress: false,
      // Top-level names stay too, so stack traces and profiles are readable without the map.
      keep_fnames: true,
      keep_classnames: true,
      // Node prints the whole line of an uncaught error.
      // One character beyond ASCII would double the size of the text in memory.
      format: { max_line_len: 160, ascii_only: true },
      sourceMap: { url: "core.cjs.map" },
    },
  );
  writeFileSync("dist/core.cjs", code);
  writeFileSync("dist/core.cjs.map", map);
  // Node scans an imported CommonJS file for its exports, which for the core takes longer than
  // loading it. This file lists them, in the form that the scan knows. `createRequire` would spare
  // the scan too, but a bundler that lacks the "module" condition would not follow it.
  writeFileSync(
    "dist/core-names.cjs",
    `const core = require("./core.cjs");\nmodule.exports = core;\n` +
      `0 && (module.exports = ${names.replace(/\w+ as /g, "")});\n`,
  );
}
