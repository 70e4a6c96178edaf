import { join } from "node:path";
import type { Figure } from "./footprint.js";
import { IS_SMOKE, node, ROOT, save } from "./workbench.js";

const FIELDS = 20;

/** Configs of a value, a child and 18 singletons of distinct classes; or the same wired by hand. */
function application(configs: number, isByHand: boolean): string {
  const lines = isByHand ? [] : ['import { child, Config, singleton, value } from "specwire";'];
  for (let config = 0; config < configs; config++) {
    const type = (field: number, of = config) => `S${of}_${field}`;
    const fields = Array.from({ length: FIELDS - 2 }, (_, field) => {
      const first = [
        ["n", "number"],
        ...(config ? [[`below.f${FIELDS - 3}`, type(FIELDS - 3, config - 1)]] : []),
      ];
      const deps = field
        ? [field - 1, field - 2].filter((dep) => dep >= 0).map((dep) => [`f${dep}`, type(dep)])
        : first;
      lines.push(
        `export class ${type(field)} { constructor(${deps.map(([, of], at) => `readonly p${at}: ${of}`).join(", ")}) {} m${config}_${field}() {} }`,
      );
      const args = deps.map(([path]) => `${isByHand ? "this" : "c"}.${path}`).join(", ");
      return isByHand
        ? `f${field}: ${type(field)} = new ${type(field)}(${args});`
        : `@singleton(${type(field)}, (c) => [${args}]) f${field}!: ${type(field)};`;
    });
    const below = `C${config - 1}`;
    const head = isByHand
      ? ["n = 1;", config ? `below: ${below} = new ${below}();` : "below = 1;"]
      : ["@value() n = 1;", config ? `@child(${below}) below!: ${below};` : "@value() below = 1;"];
    lines.push(
      `export class C${config} ${isByHand ? "" : "extends Config"} {`,
      ...head,
      ...fields,
      "}",
    );
  }
  return lines.join("\n");
}

function check(configs: number, isByHand: boolean, ...flags: string[]) {
  const file = save("application.mts", application(configs, isByHand));
  const compilerOptions = {
    noEmit: true,
    strict: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    lib: ["es2022"],
    types: [],
  };
  const project = save("tsconfig.cost.json", JSON.stringify({ compilerOptions, files: [file] }));
  const report = node(
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "-p",
    project,
    "--extendedDiagnostics",
    ...flags,
  );
  const read = (label: string) => Number(new RegExp(`${label}: +([\\d.]+)`).exec(report)?.[1]);
  return {
    perField: Math.round(read("Instantiations") / (configs * FIELDS)),
    seconds: read("Check time"),
  };
}

export function compilerCost(): Figure[] {
  const configs = IS_SMOKE ? 2 : 100;
  const [standard, legacy, doubled, hand] = [
    check(configs, false),
    check(configs, false, "--experimentalDecorators"),
    check(2 * configs, false),
    check(configs, true),
  ];
  return [
    [
      `Type instantiations a field, ${configs} configs of ${FIELDS} fields`,
      `${standard.perField}; ${legacy.perField} with legacy decorators; ${doubled.perField} at ${2 * configs} configs`,
    ],
    [
      "tsc's check time for those",
      `${standard.seconds} s; ${legacy.seconds} s with legacy decorators; ${hand.seconds} s wired by hand`,
    ],
  ];
}
