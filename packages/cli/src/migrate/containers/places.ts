// Where and when a binding is made. Bindings that always run together, on one container, can share a config.
import type {
  Block,
  Expression,
  FunctionLikeDeclaration,
  Identifier,
  NewExpression,
  Node,
  SourceFile,
  Statement,
  VariableDeclaration,
} from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import {
  callTaking,
  functionRound,
  isAccess,
  isAssignment,
  isFunction,
  isInside,
  rootOf,
  unwrapped,
  walk,
} from "../../../../checks/src/syntax.js";
import type { Project } from "../source/project.js";
import { exportName } from "../source/values.js";
import { mayAsk } from "./asking.js";
import type { Binding, Dialect } from "./dialect.js";
import { isNew, loopRound, statementOf, type Found } from "./read.js";

/** A container that the source identifies: tsyringe's global one, or a variable that holds a new one. */
export type Identity = "global" | VariableDeclaration;

/** A function or module that only one statement runs. It goes once it is empty. */
export interface Step {
  readonly body: Node;
  readonly declaration: Node;
  /** The statement that calls it, or the argument of `load`. */
  readonly use: Node;
}

export interface Place {
  /** The binding's own statement, or its loop. */
  readonly statement: Node;
  /** From the innermost outwards. */
  readonly steps: readonly Step[];
  /** The statement of `body` that makes it or calls what does. */
  readonly top: Statement;
  readonly body: Block | SourceFile;
  /** The container, as `body` names it. */
  readonly receiver: Expression;
}

/** The name by which a function or module is used. */
export function nameOfHolder(holder: Node): { name: Identifier; declaration: Node } | undefined {
  const { parent } = holder;
  const isStatic =
    ts.isMethodDeclaration(holder) && ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Static;
  if ((ts.isFunctionDeclaration(holder) || isStatic) && holder.name && ts.isIdentifier(holder.name))
    return { name: holder.name, declaration: holder };
  return ts.isVariableDeclaration(parent) &&
    ts.isIdentifier(parent.name) &&
    parent.parent.getChildAt(1).getChildCount() === 1
    ? { name: parent.name, declaration: parent.parent.parent }
    : undefined;
}

export class Places {
  readonly #identities = new Map<Node, Identity | undefined>();
  readonly #steps = new Map<Node, (Step & { readonly args: readonly Expression[] }) | undefined>();

  constructor(
    readonly project: Project,
    readonly dialect: Dialect,
    readonly found: Found,
  ) {}

  /** What a variable is given: at its declaration, and by each assignment. */
  creationsOf({ name, initializer }: VariableDeclaration): NewExpression[] | undefined {
    const assigned = (ts.isIdentifier(name) ? this.project.usesOf(name) : []).flatMap((use) =>
      ts.isBinaryExpression(use.parent) &&
      use.parent.left === use &&
      isAssignment(use.parent.operatorToken)
        ? [use.parent.right]
        : [],
    );
    const values = [...(initializer ? [initializer] : []), ...assigned].map(unwrapped);
    const isContainer = (node: Node) => isNew(this.project, this.dialect, node, /^Container$/);
    return values.length && values.every(isContainer) ? values : undefined;
  }

  identityOf(receiver: Expression): Identity | undefined {
    if (exportName(this.project, receiver, this.dialect.package) === "container") return "global";
    const variable = this.project.symbolOf(receiver)?.valueDeclaration;
    if (!variable || !ts.isVariableDeclaration(variable)) return undefined;
    if (!this.#identities.has(variable))
      this.#identities.set(variable, this.creationsOf(variable) && variable);
    return this.#identities.get(variable);
  }

  /** Whether what is bound in one may be seen through the other. */
  areRelated(one: Identity | undefined, other: Identity | undefined): boolean {
    return !one || !other || one === other || this.found.hasChildren;
  }

  /** The one call of a function, or the one `load` of a module, with what its first parameter is given. */
  #stepOutOf(owner: FunctionLikeDeclaration) {
    const isModule = isNew(this.project, this.dialect, owner.parent, /ContainerModule$/);
    const holder = isModule ? owner.parent : owner;
    const named = nameOfHolder(holder);
    const [name, ...more] = named ? this.project.mentionsOf(named.name) : isModule ? [holder] : [];
    if (!name || more.length || !owner.body || this.project.isTest(name)) return undefined;
    const use = isAccess(name.parent) && name.parent.expression !== name ? name.parent : name;
    const call = isModule ? callTaking(use) : use.parent;
    if (!call || !ts.isCallExpression(call) || (!isModule && call.expression !== use))
      return undefined;
    const statement = ts.isAwaitExpression(call.parent) ? call.parent.parent : call.parent;
    const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
    if (!ts.isExpressionStatement(statement) || (isAsync && statement === call.parent))
      return undefined;
    const { body } = owner;
    // The config would be made after the function returns, so nothing in it may need the config.
    if (mayAsk(this.project, this.dialect, this.found, owner)) return undefined;
    const declaration = named?.declaration ?? use;
    if (!isModule) return { body, declaration, use: statement, args: call.arguments };
    const { expression: callee } = call;
    return ts.isPropertyAccessExpression(callee) && /^load(Sync|Async)?$/.test(callee.name.text)
      ? { body, declaration, use, args: [callee.expression] }
      : undefined;
  }

  #climb(
    statement: Node,
    node: Node,
    receiver: Expression,
    steps: readonly Step[],
  ): Place | undefined {
    const owner = functionRound(node);
    const { parent: body } = node;
    const isWhole = node === owner?.body;
    if (!isWhole && !(ts.isSourceFile(body) || (body === owner?.body && !returnsBefore(node))))
      return undefined;
    const here =
      ts.isStatement(node) && (ts.isSourceFile(body) || ts.isBlock(body))
        ? { statement, steps, top: node, body, receiver }
        : undefined;
    if (!owner) return here;

    const declaration = this.project.localSymbolOf(rootOf(receiver))?.valueDeclaration;
    const at = owner.parameters.findIndex((each) => declaration && isInside(declaration, each));
    const isModule = isNew(this.project, this.dialect, owner.parent, /ContainerModule$/);
    if (!this.#steps.has(owner)) this.#steps.set(owner, this.#stepOutOf(owner));
    const step = this.#steps.get(owner);
    const isOuter = !!this.identityOf(receiver) && !(declaration && isInside(declaration, owner));
    const given = at < 0 ? isOuter && receiver : ts.isIdentifier(receiver) && step?.args[at];
    const outer =
      step &&
      given &&
      this.#climb(statement, statementOf(step.use), unwrapped(given), [...steps, step]);
    // A module is handed no container, so a config cannot be made inside it.
    return outer || (isModule ? undefined : here);
  }

  /** Undefined if it is made only sometimes. */
  placeOf({ call }: Binding): Place | undefined {
    if (!call) return undefined;
    const own = statementOf(call.node);
    const chain = ts.isExpressionStatement(own) ? own.expression : own;
    if (!ts.isCallExpression(chain) || headOf(chain) !== headOf(call.node)) return undefined;
    const statement = loopRound(call.node)?.statement ?? own;
    return this.#climb(statement, statement, headOf(call.node), []);
  }
}

/** The `a.b` of `a.b.c().d()`, and the `bind` of `bind(X).to(Y)`. */
export function headOf(node: Expression): Expression {
  if (!ts.isCallExpression(node)) return node;
  const { expression: callee } = node;
  return ts.isPropertyAccessExpression(callee) ? headOf(unwrapped(callee.expression)) : callee;
}

export function returnsBefore(statement: Node): boolean {
  let isFound = false;
  walk(statement.parent, (node) => {
    isFound ||= ts.isReturnStatement(node) && node.end <= statement.pos;
    return !isFunction(node) && node.pos < statement.pos;
  });
  return isFound;
}
