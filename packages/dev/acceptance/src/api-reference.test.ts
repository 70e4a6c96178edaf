// docs/api.md is compared with the built declaration files, which have the types as well as the values.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./processes.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const statementsOf = (path) =>
  ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest).statements;

const page = read("docs/api.md");
const entries = Object.entries(JSON.parse(read("package.json")).exports)
  .filter(([path]) => !path.endsWith(".json"))
  .map(([path, entry]) => [`specwire${path.slice(1)}`, entry.require.types]);

/** The names that no table row of the text starts with. A mention in a sentence does not count. */
function missingFrom(text, names) {
  const firstCells = text.match(/^\|[^|]*/gm).join("\n");
  const listed = [...firstCells.matchAll(/`([\w.]+)[^`]*`/g)].flatMap(([, path]) =>
    path.split("."),
  );
  expect(names).not.toEqual([]);
  return names.filter((name) => !listed.includes(name));
}

/** A driver's entry is in the section of the entry above it. */
const sectionOf = (entry) =>
  page.split(/^## /m).find((text) => text.startsWith(`\`${entry.split("/", 2).join("/")}\`\n`));

/** The named members of the declared interfaces and classes whose names match. */
const membersOf = (pattern) =>
  readdirSync(join(ROOT, "dist"))
    .filter((name) => name.endsWith(".d.cts"))
    .flatMap((name) => [...statementsOf(`dist/${name}`)])
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node))
    .filter((node) => pattern.test(node.name.text))
    .flatMap((node) => node.members.map((member) => member.name?.text).filter(Boolean));

test.each(entries)("every export of %s has a row in its section", (entry, declarations) => {
  const names = statementsOf(declarations)
    .filter(ts.isExportDeclaration)
    .flatMap((node) => node.exportClause.elements.map(({ name }) => name.text));
  expect(missingFrom(sectionOf(entry), names)).toEqual([]);
});

test.each(["Container", "Group", "SpecwireModule"])("every member of %s has a row", (name) => {
  expect(missingFrom(page, membersOf(new RegExp(`^${name}$`)))).toEqual([]);
});

test("every option is named", () => {
  const options = membersOf(/\wOptions?$|^(Settings|Exposing|Injecting)$/);
  expect(options).toContain("dispose");
  expect(options.filter((name) => !new RegExp(`\`${name}[\`(:]`).test(page))).toEqual([]);
});
