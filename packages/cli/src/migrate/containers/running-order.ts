// Follows a container back through the calls that hand it on, to the place where the config is made.
import type { CallExpression, Expression, FunctionLikeDeclaration, Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { functionRound, isAccess, isInside, unwrapped } from "../../../../checks/src/syntax.js";
import { filesLoadedBy, type Home } from "./home.js";
import { nameOfHolder, returnsBefore } from "./places.js";
import type { Unit } from "./unit.js";

/** A moment at which the source names a container. */
interface Moment {
  readonly node: Node;
  readonly container: Expression;
}

/** The container and its ancestors, as far as constants show them. */
function lineageOf(unit: Unit, container: Expression): Expression[] {
  const variable = unit.places.project.symbolOf(container)?.valueDeclaration;
  const value =
    variable &&
    ts.isVariableDeclaration(variable) &&
    ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const &&
    variable.initializer;
  const parent = unit.library.parentOf?.(value ? unwrapped(value) : container);
  return [container, ...(parent && parent !== container ? lineageOf(unit, parent) : [])];
}

/** Each call of a function, with the container as the caller names it. Undefined if it has other uses. */
function callersOf(unit: Unit, owner: FunctionLikeDeclaration, container: Expression) {
  const { project } = unit.places;
  const declaration = project.symbolOf(container)?.valueDeclaration;
  const at = owner.parameters.findIndex((each) => each === declaration);
  const isOuter =
    unit.places.identityOf(container) && !(declaration && isInside(declaration, owner));
  const name = nameOfHolder(owner)?.name;
  if (!name || (at < 0 && !isOuter)) return undefined;
  const callers: (Moment & { node: CallExpression })[] = [];
  for (const mention of project.usesOf(name)) {
    const { parent } = mention;
    const callee = isAccess(parent) && parent.expression !== mention ? parent : mention;
    const { parent: node } = callee;
    if (!ts.isCallExpression(node) || node.expression !== callee) return undefined;
    const given = at < 0 ? container : node.arguments.at(at);
    if (!given) return undefined;
    callers.push({ node, container: unwrapped(given) });
  }
  return callers;
}

/** The moments after which the config exists: where it is made, and each call that waits for that. */
function makingsOf(unit: Unit, { place, last }: Home): Moment[] {
  const makings: Moment[] = place && last ? [{ node: last, container: place.receiver }] : [];
  for (const { node, container } of makings) {
    const owner = functionRound(node);
    if (!owner || node.parent !== owner.body || returnsBefore(node)) continue;
    const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
    for (const caller of callersOf(unit, owner, container) ?? []) {
      const { parent } = caller.node;
      const statement = ts.isAwaitExpression(parent) ? parent.parent : !isAsync && parent;
      const isNew = !makings.some((each) => each.node === statement);
      if (statement && ts.isExpressionStatement(statement) && isNew)
        makings.push({ node: statement, container: caller.container });
    }
  }
  return makings;
}

/** Whether, each time that the statement runs, the config has been made on its container or an ancestor. */
export function runsAfterConfig(unit: Unit, home: Home, statement: Node, receiver: Expression) {
  const { project } = unit.places;
  const makings = makingsOf(unit, home);
  const isBefore = (making: Node, node: Node) => {
    const [made, file] = [making.getSourceFile(), node.getSourceFile()];
    if (!ts.isBlock(making.parent) && making.parent !== made) return false;
    if (made === file) return isInside(node, making.parent) && making.end <= node.pos;
    return (
      making.parent === made &&
      filesLoadedBy(project, [file]).has(made) &&
      !filesLoadedBy(project, [made]).has(file)
    );
  };
  const isAfter = ({ node, container }: Moment, seen: readonly Node[]): boolean => {
    const lineage = lineageOf(unit, container);
    const symbols = lineage.flatMap((each) => project.symbolOf(each) ?? []);
    const owner = functionRound(node);
    const isMade = (making: Moment) =>
      symbols.some((symbol) => symbol === project.symbolOf(making.container)) &&
      // A declared function may be called from above its own line.
      (functionRound(making.node) === owner ||
        making.node.getSourceFile() !== node.getSourceFile()) &&
      isBefore(making.node, node);
    if (makings.some(isMade)) return true;
    if (!owner || seen.includes(owner)) return false;
    const callers = callersOf(unit, owner, lineage[lineage.length - 1]);
    return !!callers?.length && callers.every((caller) => isAfter(caller, [...seen, owner]));
  };
  return isAfter({ node: statement, container: receiver }, []);
}
