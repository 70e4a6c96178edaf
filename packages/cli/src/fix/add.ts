// `--add`: gives a class a field in the nearest config.
import { dirname, relative, resolve, sep } from "node:path";
import type { ClassLikeDeclaration, Program, SourceFile, Symbol } from "typescript";
import { ownFields, madeBy } from "../../../checks/src/arguments/fields.js";
import { surveyOf } from "../../../checks/src/arguments/project.js";
import { instanceOf, isConfigClass } from "../../../checks/src/arguments/sites.js";
import { Supplier } from "../../../checks/src/arguments/supply.js";
import { ts } from "../../../checks/src/compiler.js";
import { nameOfSymbol, Obstacle } from "../../../checks/src/edit/names.js";
import { didYouMean } from "../../../core/src/internal.js";
import { shown } from "../edit/change.js";
import { UsageError } from "../terminal.js";
import { Batch, remarksOn, placeOf, type Outcome } from "./pass.js";
import { isWithin, type Workspace } from "./workspace.js";

/** A file or folder, and perhaps a class in it. */
export interface Named {
  readonly path: string;
  readonly name?: string;
}

function classIn(program: Program, file: SourceFile, name: string | undefined): Symbol {
  const checker = program.getTypeChecker();
  const classes = file.statements
    .filter(ts.isClassDeclaration)
    .filter((node) => node.name && !isConfigClass(checker, node))
    .map((node) => instanceOf(checker, node).symbol);
  const names = classes.map(nameOfSymbol);
  const found = name ? classes[names.indexOf(name)] : classes.length === 1 && classes[0];
  if (found) return found;
  const listed = names.length ? ` It has ${names.join(", ")}.` : "";
  throw new UsageError(
    name
      ? `${shown(file.fileName)} has no class "${name}" to add.${didYouMean(name, names) || listed}`
      : `Name a class as ${shown(file.fileName)}#ClassName.${listed}`,
  );
}

const TEST_FILE = /\.(test|spec)\.\w+$/;
const labelOf = (node: ClassLikeDeclaration) =>
  `${shown(node.getSourceFile().fileName)}#${node.name?.text ?? ""}`;

/** The fewest folders up from the class, and then the fewest down. */
function nearestTo(path: string, configs: readonly ClassLikeDeclaration[]): ClassLikeDeclaration {
  const distances = configs.map((node) => {
    const steps = relative(dirname(path), dirname(node.getSourceFile().fileName))
      .split(sep)
      .filter(Boolean);
    return steps.reduce((sum, step) => sum + (step === ".." ? 1000 : 1), 0);
  });
  const nearest = configs.filter((_, at) => distances[at] === Math.min(...distances));
  if (nearest.length === 1) return nearest[0];
  if (!nearest.length)
    throw new UsageError("There is no config to add to. Write a class that extends Config first.");
  throw new UsageError(
    `Several configs are as near: ${nearest.map(labelOf).join(", ")}. Name one, as in "specwire fix ${labelOf(nearest[0])} --add …".`,
  );
}

/** Nothing if the program does not hold the class. `places` limits the configs, if it has any. */
export function addClass(
  program: Program,
  added: Named,
  places: readonly Named[],
  workspace: Workspace,
): Outcome | undefined {
  const checker = program.getTypeChecker();
  const source = program.getSourceFiles().find(({ fileName }) => resolve(fileName) === added.path);
  if (!source) return undefined;
  const symbol = classIn(program, source, added.name);
  const [type, name] = [checker.getDeclaredTypeOfSymbol(symbol), nameOfSymbol(symbol)];
  const configs = surveyOf(checker, program).configs.filter((node) => {
    const { fileName } = node.getSourceFile();
    if (TEST_FILE.test(fileName) && !places.some(({ path }) => path === resolve(fileName)))
      return false;
    const isNamed = (place: Named) =>
      isWithin(fileName, place.path) && (!place.name || place.name === node.name?.text);
    return !places.length || places.some(isNamed);
  });
  const outcome: Outcome = { mended: [], left: [], warnings: [], specs: 0 };
  for (const config of configs) {
    for (const { spec, path, type: held } of ownFields(
      checker,
      instanceOf(checker, config),
    ).values()) {
      if (!spec || (madeBy(checker, spec) ?? held) !== type) continue;
      return {
        ...outcome,
        warnings: [`${placeOf(spec)}: note: ${name} has a field already, ${path[0]}.`],
      };
    }
  }
  const home = nearestTo(added.path, configs);
  const [file, where] = [home.getSourceFile(), placeOf(home.name ?? home)];
  const supplier = new Supplier(
    { program, checker, file },
    { config: instanceOf(checker, home), home, lifetime: "" },
  );
  try {
    supplier.addField(type);
  } catch (thrown) {
    if (!(thrown instanceof Obstacle)) throw thrown;
    return { ...outcome, left: [`${where}: left: ${name} was not added. ${thrown.message}`] };
  }
  const [batch, mend] = [new Batch(), supplier.finish([])];
  batch.accept(file, mend);
  batch.applyTo(workspace);
  return {
    ...outcome,
    mended: [{ place: where, verb: "add", text: `${name}.${remarksOn(mend)}` }],
  };
}
