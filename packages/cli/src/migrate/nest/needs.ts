// What Nest would inject into a class's constructor.
import type { Expression, ParameterDeclaration } from "typescript";
import { TOKEN_FUNCTIONS } from "../../../../checks/src/arguments/token-functions.js";
import { ts } from "../../../../checks/src/compiler.js";
import { quoted, unwrapped } from "../../../../checks/src/syntax.js";
import { Stays, type Need, type Token } from "../model.js";
import {
  decoratorsOf,
  describeParameter,
  lineageOf,
  readConstructor,
  type Applied,
} from "../source/classes.js";
import type { Project } from "../source/project.js";
import {
  exportName,
  followed,
  memberOf,
  originOf,
  resultOf,
  tokenOf,
  tokenOfType,
} from "../source/values.js";

export const COMMON = "@nestjs/common";

export function nestToken(project: Project, given: Expression): Token {
  const node = unwrapped(given);
  const isForward =
    ts.isCallExpression(node) && exportName(project, node.expression, COMMON) === "forwardRef";
  return tokenOf(project, (isForward && resultOf(node.arguments[0])) || node);
}

/** The call that the project's own `const InjectDb = () => Inject(DB)` stands for. */
function expanded(project: Project, decorator: Applied): Applied {
  const call = decorator.args.length ? undefined : resultOf(followed(project, decorator.callee));
  return call && ts.isCallExpression(call)
    ? { node: decorator.node, callee: call.expression, args: call.arguments }
    : decorator;
}

function libraryToken(project: Project, { node, callee, args }: Applied): Token | undefined {
  const { from = "", name: decorator = "" } = originOf(project, callee) ?? {};
  const name = TOKEN_FUNCTIONS[from]?.[decorator];
  if (!name) return undefined;
  const key = `${name}(${args.map(quoted).join(", ")})`;
  const write: Token["write"] = (draft) =>
    `${draft.import({ from, name })}(${args.map((arg) => draft.code(arg)).join(", ")})`;
  return { key, isKnown: false, label: key, node, write };
}

export function isWiringDecorator(project: Project, given: Applied): boolean {
  const decorator = expanded(project, given);
  const name = exportName(project, decorator.callee, COMMON) ?? "";
  return /^(Injectable|Inject|Optional)$/.test(name) || !!libraryToken(project, decorator);
}

function needOf(project: Project, parameter: ParameterDeclaration): Need {
  let token: Token | undefined;
  let isOptional = false;
  for (const given of decoratorsOf(parameter)) {
    if (!isWiringDecorator(project, given))
      throw new Stays(`the token behind @${quoted(given.callee)} cannot be read`);
    const decorator = expanded(project, given);
    const name = exportName(project, decorator.callee, COMMON);
    if (name === "Optional") isOptional = true;
    else if (name !== "Inject") token = libraryToken(project, decorator);
    else if (decorator.args.length) token = nestToken(project, decorator.args[0]);
  }
  token ??= tokenOfType(project, parameter.type, describeParameter(parameter));
  return { token, isOptional, type: parameter.type };
}

export function needsOfClass(project: Project, type: Token): Need[] {
  const { owner, parameters, onMembers } = readConstructor(project, type);
  const injected = onMembers.find(
    (decorator) =>
      isWiringDecorator(project, decorator) || /^Inject/.test(quoted(decorator.callee)),
  );
  if (injected) throw new Stays("it has an injected property; make that a constructor's parameter");
  if (parameters.length && ![owner, ...parameters].flatMap(decoratorsOf).length)
    throw new Stays("it has no decorator, so Nest gives its constructor nothing");
  if (
    [owner]
      .flatMap(decoratorsOf)
      .some((at) => exportName(project, at.callee, COMMON) === "Dependencies")
  )
    throw new Stays("it uses @Dependencies");
  return parameters.map((parameter) => needOf(project, parameter));
}

/** The `scope` of the nearest `@Injectable`. */
export function scopeOfClass(project: Project, { type }: Token): Expression | undefined {
  const [options] =
    (type ? lineageOf(project, type) : [])
      .flatMap(decoratorsOf)
      .find(({ callee }) => exportName(project, callee, COMMON) === "Injectable")?.args ?? [];
  return options && memberOf(followed(project, options), "scope");
}
