// Writes the config class, and the statement that makes its container.
import type { Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import type { ConfigClass } from "../write/config-class.js";
import { endOfLine, indentOf, placeAbove, reindented } from "../write/layout.js";
import type { Home } from "./home.js";
import type { SharingLines } from "./share.js";

interface Declaration {
  readonly name: string;
  readonly isExported: boolean;
  readonly inputs: readonly string[];
  readonly sharing: SharingLines;
  /** The statements that are taken out. */
  readonly gone: ReadonlySet<Node>;
}

function declarationOf({ draft }: Home, config: ConfigClass, declaration: Declaration): string {
  const { name, isExported, sharing } = declaration;
  const { semicolon, indent } = draft.style;
  const all = [...declaration.inputs, ...(sharing.input ? [sharing.input] : [])];
  const line = all.join(", ");
  const inputs =
    line.length < 40 && !line.includes("\n")
      ? `{ ${line} }`
      : `{\n${all.map((each) => `${indent}${reindented(each, "", indent)},\n`).join("")}}`;
  const args = `${draft.importFile(config.draft.path, config.name)}${all.length ? `, ${inputs}` : ""}`;
  const [getContainer, getConfig] = ["getContainer", "getConfig"].map((each) =>
    draft.import({ from: "specwire", name: each }),
  );
  return `${isExported ? "export " : ""}const ${name} = ${getContainer}(${getConfig}(${args}))${semicolon}`;
}

export function writeContainer(home: Home, config: ConfigClass, declaration: Declaration): void {
  const { draft, configDraft, place, last } = home;
  const { sharing, gone } = declaration;
  const lines = [
    ...sharing.before,
    declarationOf(home, config, declaration),
    ...sharing.after,
  ].join("\n");
  if (!last || !place) return draft.insert(0, `${config.text()}\n\n${lines}\n`);

  const top = ts.findAncestor(last, ({ parent }) => ts.isSourceFile(parent)) ?? last;
  if (configDraft !== draft) configDraft.insert(0, `${config.text()}\n`);
  else draft.insert(top === last ? endOfLine(last) : placeAbove(top), `\n\n${config.text()}`);

  const left = place.body.statements.filter((each) => !gone.has(each));
  const next = left.find(({ pos }) => pos > last.pos);
  const above = last !== top && left[0] === next ? "" : "\n";
  const isSpaced =
    !next || /\n\s*\n/.test(next.getFullText().slice(0, next.getLeadingTriviaWidth()));
  const below = sharing.after.length && !isSpaced ? "\n" : "";
  const margin = indentOf(last);
  draft.insert(endOfLine(last), `${above}\n${margin}${reindented(lines, "", margin)}${below}`);
}
