// Ten unit tests as a Nest team writes them, and the same ten with specwire.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ACCEPTANCE, node, ROOT, scratchFolder } from "../../dev/acceptance/src/processes.js";
import { CLEAN, compile, COMPILERS, tsconfig } from "../../dev/acceptance/src/type-checking.js";

const FOLDER = join(__dirname, "../fixtures/beside-nest");
const files = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]),
);
const testsOf = (name) =>
  ts
    .createSourceFile(name, files[name], ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isExpressionStatement);
const hasCast = (syntax) =>
  ts.isAssertionExpression(syntax) ||
  ts.isNonNullExpression(syntax) ||
  !!syntax.forEachChild(hasCast);

test("both sets compile strictly and pass under Jest", async () => {
  const options = { experimentalDecorators: true, emitDecoratorMetadata: true, types: ["jest"] };
  const cwd = scratchFolder(
    {
      ...files,
      "package.json": { type: "commonjs", jest: { transform: {}, testRegex: "spec\\.js$" } },
      "tsconfig.json": tsconfig(options),
    },
    join(ACCEPTANCE, "nest11"),
  );
  expect(await compile([COMPILERS["5.9"]], cwd)).toMatchObject(CLEAN);
  const report = await node([join(ROOT, "node_modules/jest/bin/jest.js"), "-i", "--json"], { cwd });
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 20, numFailedTests: 0 });
});

test("none of specwire's has a cast, or is longer than Nest's", () => {
  const [ours, theirs] = ["specwire.spec.ts", "nest.spec.ts"].map(testsOf);
  const titleOf = ({ expression }) => expression.arguments[0].text;
  const linesOf = (syntax) => syntax.getText().split("\n").length;
  expect(ours.map(titleOf)).toEqual(theirs.map(titleOf));
  expect(theirs.filter(hasCast).map(titleOf)).toEqual(["a guard with a value token"]);
  expect(
    ours.filter((each, at) => hasCast(each) || linesOf(each) > linesOf(theirs[at])).map(titleOf),
  ).toEqual([]);
});
