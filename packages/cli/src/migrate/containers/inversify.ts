// Inversify 5 and 6, and 7 and 8, which renamed much.
import type { CallExpression, Expression, ParameterDeclaration, SourceFile } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { specifiersIn } from "../../../../checks/src/edit/specifiers.js";
import { quoted, unwrapped } from "../../../../checks/src/syntax.js";
import { attempt, Stays, type Need, type Recipe, type Token } from "../model.js";
import {
  decoratorsOf,
  describeParameter,
  elementTypeOf,
  readConstructor,
} from "../source/classes.js";
import type { Project } from "../source/project.js";
import {
  exportName,
  followed,
  givesPromise,
  isPlainObject,
  memberOf,
  resultOf,
  tokenOf,
  tokenOfType,
  wordOf,
} from "../source/values.js";
import { indentOf, reindented } from "../write/layout.js";
import type { Binding, Call, Dialect, Library, Reading } from "./dialect.js";

const LOOKUPS = ["", "Async"].flatMap((end) =>
  ["get", "getAll", "getNamed", "getAllNamed", "getTagged", "getAllTagged"].map(
    (name) => name + end,
  ),
);
const PINS = [
  ...["rebind", "unbind"].flatMap((name) => [name, `${name}Sync`, `${name}Async`]),
  ...[
    "isBound",
    "isBoundNamed",
    "isBoundTagged",
    "isCurrentBound",
    "onActivation",
    "onDeactivation",
  ],
];
const SWEEPS = ["unbindAll", "unbindAllSync", "unbindAllAsync", "snapshot", "restore"];
const SCOPES = /^in(Singleton|Transient|Request)Scope$/;

const nameOf = (project: Project, node: Expression) => exportName(project, node, "inversify");

/** `new LazyServiceIdentifier(() => X)` only puts off reading `X`, as a selector does. */
function identifierOf(project: Project, given: Expression): Token {
  const node = unwrapped(given);
  const isLazy =
    ts.isNewExpression(node) && /^LazyServiceIdentif/.test(nameOf(project, node.expression) ?? "");
  return tokenOf(project, (isLazy && resultOf(node.arguments?.[0])) || node);
}

function needOf(project: Project, parameter: ParameterDeclaration): Need {
  const found = new Map<string, Expression | undefined>();
  for (const { node, callee, args } of decoratorsOf(parameter)) {
    const name = nameOf(project, callee) ?? "";
    if (!/^(inject|multiInject|named|optional)$/.test(name) || args.length > 1)
      throw new Stays(`${describeParameter(parameter)} has ${quoted(node)}`);
    found.set(name, args[0]);
  }
  const [given, named] = [found.get("inject") ?? found.get("multiInject"), found.get("named")];
  const [isList, isOptional] = [found.has("multiInject"), found.has("optional")];
  if (named && (isList || isOptional))
    throw new Stays(`${describeParameter(parameter)} is named, and optional or a list`);
  return {
    token: given
      ? identifierOf(project, given)
      : tokenOfType(project, parameter.type, describeParameter(parameter)),
    name: named && tokenOf(project, named),
    type: isList ? elementTypeOf(parameter.type) : parameter.type,
    isList,
    isOptional,
  };
}

/** The calls after `bind(…)`, by name. */
function chainAfter(call: CallExpression): Map<string, CallExpression> {
  const chain = new Map<string, CallExpression>();
  for (
    let at = call;
    ts.isPropertyAccessExpression(at.parent) && ts.isCallExpression(at.parent.parent);
  )
    chain.set(at.parent.name.text, (at = at.parent.parent));
  return chain;
}

function resolvedValue(project: Project, code: Expression, tokens: Expression | undefined): Recipe {
  const list = tokens && followed(project, tokens);
  if (
    list &&
    (!ts.isArrayLiteralExpression(list) || list.elements.some(ts.isObjectLiteralExpression))
  )
    throw new Stays("its arguments are not a list of plain identifiers");
  const needs = list?.elements.map((each) => ({ token: identifierOf(project, each) })) ?? [];
  return {
    kind: "factory",
    needs,
    write: (draft) => reindented(draft.code(code), indentOf(code), ""),
  };
}

function recipeOf(
  project: Project,
  method: string,
  token: Token,
  [first, second]: Expression[],
): Recipe {
  if (method === "toService") return { kind: "alias", needs: [{ token: tokenOf(project, first) }] };
  if (method === "toResolvedValue") return resolvedValue(project, first, second);
  if (/^to(ConstantValue|Constructor|Function)$/.test(method))
    return { kind: "value", value: first, needs: [] };
  if (method !== "to" && method !== "toSelf")
    throw new Stays(method ? `it uses ${method}` : "it is finished elsewhere");
  const type = method === "to" ? tokenOf(project, first) : token;
  if (!type.type) throw new Stays("what it makes is chosen while the program runs");
  return { kind: "class", type, needs: [] };
}

function bindingOf(project: Project, call: Call, token: Token): Binding {
  const chain = chainAfter(call.node);
  const argsOf = (name: string) =>
    chain.get(name)?.arguments.map((each) => call.valueOf(each)) ?? [];
  const [method = "", ...rest] = chain.keys();
  const args = argsOf(method);
  const scope = rest.map((name) => SCOPES.exec(name)?.[1]).find(Boolean);
  const [named] = [...argsOf("whenNamed"), ...argsOf("whenTargetNamed")];
  const binding: Binding = {
    at: call.node,
    call,
    token,
    name: named && tokenOf(project, named),
    declared: method === "toFactory" ? undefined : call.node.typeArguments?.[0],
    factory: /^to(DynamicValue|Factory)$/.test(method) ? args[0] : undefined,
    isSingleton: scope === "Singleton" || method === "toFactory",
    hasDefaultScope: !scope && /^to(Self|DynamicValue|ResolvedValue)?$/.test(method),
  };
  if (!binding.factory)
    binding.recipe = attempt(binding, () => recipeOf(project, method, token, args));

  const other = rest.find((name) => !SCOPES.test(name) && !/^when(Target)?Named$/.test(name));
  if (other) binding.stays = `it uses ${other}`;
  const isMade = /^to(Dynamic|Resolved)Value$/.test(method);
  if (scope === "Request") binding.holdsUsers = "is shared within one call of get";
  else if (other && /^when(?!(Target)?(Tagged|IsDefault|Default)$)/.test(other))
    binding.holdsUsers = "depends on who asks";
  else if ((isMade || method === "toConstantValue") && givesPromise(project, args[0], isMade))
    binding.holdsUsers = "is async";
  if (binding.holdsUsers) binding.stays = `it ${binding.holdsUsers}`;
  return binding;
}

function readCall(project: Project, call: Call, reading: Reading): void {
  const { node, method } = call;
  const [first, second] = node.arguments;
  const token = first && identifierOf(project, call.valueOf(first));
  if (method === "createChild") reading.hasChildren = true;
  else if (SWEEPS.includes(method)) reading.sweeps.push({ call });
  else if (!token) return;
  else if (method === "bind") reading.bindings.push(bindingOf(project, call, token));
  else if (PINS.includes(method)) reading.pins.push({ token, call });
  else {
    const isOnlyNamed = second && isPlainObject(second) && second.properties.length === 1;
    const named = method.includes("Named")
      ? second
      : isOnlyNamed
        ? memberOf(second, "name")
        : undefined;
    const name = named && tokenOf(project, named);
    const isList = method.includes("All");
    const isAwaited = !method.endsWith("Async") || ts.isAwaitExpression(node.parent);
    const isPlain = isAwaited && (!second || (!!name?.isKnown && !isList));
    reading.lookups.push({
      call,
      need: { token, name, isList, type: node.typeArguments?.[0] },
      isPlain,
    });
  }
}

function open(project: Project, sample: SourceFile): Library {
  const specifier = specifiersIn(sample).find(({ text }) => text === "inversify");
  const module = specifier && project.checker.getSymbolAtLocation(specifier);
  const isOld = !!module && !project.checker.tryGetMemberInModuleExports("injectFromBase", module);
  const typeNamed = (draft: Parameters<Library["context"]>[0], name: string) =>
    draft.import({ from: "inversify", name, isType: true });
  const decoratorNames = (node: Parameters<typeof decoratorsOf>[0]) =>
    decoratorsOf(node).map(({ callee }) => nameOf(project, callee) ?? "");
  return {
    takesLast: false,
    readCall: (call, reading) => readCall(project, call, reading),
    readClass() {},
    needsOf(token) {
      const { type, owner, parameters, onMembers } = readConstructor(project, token);
      const onMember = onMembers.map(({ callee }) => nameOf(project, callee)).find(Boolean);
      if (onMember && /^(post|pre)/.test(onMember)) throw new Stays(`it has a @${onMember} method`);
      if (onMember)
        throw new Stays("it has an injected property; make that a constructor's parameter");
      const inherits = isOld || decoratorNames(type).some((name) => name.startsWith("injectFrom"));
      if (owner !== type && parameters.length && !inherits)
        throw new Stays("it inherits a constructor, and has no @injectFromBase");
      return parameters.map((parameter) => needOf(project, parameter));
    },
    defaultsOf(given) {
      const options = given && followed(project, given);
      if (options && !isPlainObject(options)) return undefined;
      const scope = memberOf(options, "defaultScope");
      const word = scope ? wordOf(project, scope) : "Transient";
      const unbound = memberOf(options, isOld ? "autoBindInjectable" : "autobind");
      const isKnown = word === "Singleton" || word === "Transient";
      return isKnown
        ? { isSingleton: word === "Singleton", buildsUnbound: unbound?.getText() === "true" }
        : undefined;
    },
    isSingleton({ type }) {
      const [scope] =
        (type &&
          decoratorsOf(type).find(({ callee }) => nameOf(project, callee) === "injectable")
            ?.args) ??
        [];
      const word = scope && wordOf(project, scope);
      if (scope && word !== "Singleton" && word !== "Transient")
        throw new Stays(`its lifetime is ${quoted(scope)}`);
      return scope && word === "Singleton";
    },
    isWiring: ({ callee }) =>
      /^(inject(able|FromBase|FromHierarchy)?|multiInject|named|optional|unmanaged)$/.test(
        nameOf(project, callee) ?? "",
      ),

    readerType(draft, hasChildren) {
      if (isOld) return `${typeNamed(draft, "interfaces")}.Container`;
      const { quote } = draft.style;
      const methods = `${quote}get${quote} | ${quote}getAll${quote}`;
      return hasChildren
        ? `Pick<${typeNamed(draft, "ResolutionContext")}, ${methods}>`
        : typeNamed(draft, "Container");
    },
    context: (draft) =>
      isOld
        ? { type: `${typeNamed(draft, "interfaces")}.Context`, member: ".container" }
        : { type: typeNamed(draft, "ResolutionContext"), member: "" },
    lookup(receiver, { isList, isOptional }, token, name, type) {
      const method = `${isList ? "getAll" : name && isOld ? "getNamed" : "get"}${type ? `<${type}>` : ""}`;
      const more = name
        ? isOld
          ? name
          : `{ name: ${name} }`
        : isOptional && !isOld && "{ optional: true }";
      const read = `${receiver}.${method}(${token}${more ? `, ${more}` : ""})`;
      return isOptional && isOld
        ? `(${receiver}.isBound(${token}) ? ${read} : ${isList ? "[]" : "undefined"})`
        : read;
    },
    share: (receiver, token, factory, { name, isFresh }) =>
      `${receiver}.bind(${token}).toDynamicValue(${factory})${isFresh ? ".inTransientScope()" : ""}` +
      (name ? `.${isOld ? "whenTargetNamed" : "whenNamed"}(${name})` : ""),
  };
}

export const INVERSIFY: Dialect = {
  name: "Inversify",
  package: "inversify",
  files: /\/node_modules\/(inversify|@inversifyjs)\//,
  methods: new Set(["bind", "createChild", ...LOOKUPS, ...PINS, ...SWEEPS]),
  open,
};
