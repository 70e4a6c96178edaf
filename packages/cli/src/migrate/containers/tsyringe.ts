import type { Expression, ParameterDeclaration } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { quoted, unwrapped } from "../../../../checks/src/syntax.js";
import { attempt, classOf, Stays, type Need, type Token } from "../model.js";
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
  isPlainObject,
  memberOf,
  tokenOf,
  tokenOfType,
  wordOf,
} from "../source/values.js";
import type { Binding, Call, Dialect, Library, Reading } from "./dialect.js";

const REGISTERS = ["register", "registerType", "registerInstance", "registerSingleton"];
const PINS = ["isRegistered", "beforeResolution", "afterResolution"];
const OTHERS = [
  "resolve",
  "resolveAll",
  "createChildContainer",
  "reset",
  "clearInstances",
  "dispose",
];

const nameOf = (project: Project, node: Expression) => exportName(project, node, "tsyringe");

function needOf(project: Project, parameter: ParameterDeclaration): Need {
  const [decorator, ...more] = decoratorsOf(parameter);
  const { type } = parameter;
  if (!decorator) return { token: tokenOfType(project, type, describeParameter(parameter)), type };
  const name = nameOf(project, decorator.callee);
  const [given, options] = decorator.args;
  const optional = memberOf(options, "isOptional")?.getText() ?? (options ? "" : "false");
  if (
    more.length ||
    (name !== "inject" && name !== "injectAll") ||
    !/^(true|false)$/.test(optional)
  )
    throw new Stays(`${describeParameter(parameter)} has ${quoted((more[0] ?? decorator).node)}`);
  const node = unwrapped(given);
  if (ts.isCallExpression(node) && nameOf(project, node.expression) === "delay")
    throw new Stays("it takes a proxy from delay(); a config would pass a function, with lazy(…)");
  const isList = name === "injectAll";
  const token = tokenOf(project, node);
  return {
    token,
    isList,
    isOptional: optional === "true",
    type: isList ? elementTypeOf(type) : type,
  };
}

function setLifetime(project: Project, binding: Binding, lifecycle: Expression | undefined): void {
  const word = lifecycle ? wordOf(project, lifecycle) : "Transient";
  binding.isSingleton = word === "Singleton";
  if (word === "Singleton" || word === "Transient") return;
  binding.stays = word ? `its lifetime is ${word}` : "its lifetime is computed";
  if (word !== "ContainerScoped") binding.holdsUsers = "may be shared within one call of resolve";
}

/** A class is built. Any other token is looked up. */
function targetOf(token: Token): Binding["recipe"] {
  return token.type
    ? { kind: "class", type: token, needs: [] }
    : { kind: "alias", needs: [{ token }] };
}

function bindingOf(project: Project, call: Call): Binding {
  const { node, method } = call;
  const [first, second, third] = node.arguments.map((each) => call.valueOf(each));
  const token = tokenOf(project, first);
  const given = second && followed(project, second);
  const member = (key: string) => {
    const found = method === "register" ? memberOf(given, key) : undefined;
    return found && call.valueOf(found);
  };
  const made = member("useFactory") && unwrapped(member("useFactory") ?? first);
  const cached =
    made &&
    ts.isCallExpression(made) &&
    nameOf(project, made.expression) === "instanceCachingFactory";
  const factory = cached ? made.arguments[0] : made;
  const binding: Binding = {
    at: node,
    call,
    token,
    factory,
    declared: node.typeArguments?.[0],
    isSingleton: false,
  };

  const options = third && followed(project, third);
  setLifetime(project, binding, options && (memberOf(options, "lifecycle") ?? options));
  if (cached || method === "registerSingleton") binding.isSingleton = true;
  const value = method === "registerInstance" ? second : member("useValue");
  const [alias, type] = [member("useToken"), member("useClass")];
  attempt(binding, () => {
    if (value) binding.recipe = { kind: "value", value, needs: [] };
    else if (alias) binding.recipe = { kind: "alias", needs: [{ token: tokenOf(project, alias) }] };
    else if (!factory) {
      const target = tokenOf(project, type ?? second ?? first);
      if (target.type || method !== "register") binding.recipe = targetOf(target);
      if (!binding.recipe || !target.isKnown)
        throw new Stays("what it gives is chosen while the program runs");
    }
    if (method === "register" && ts.isObjectLiteralExpression(given) && !isPlainObject(given))
      throw new Stays("it is not written as plain properties");
  });
  return binding;
}

function readCall(project: Project, call: Call, reading: Reading): void {
  const { node, method } = call;
  const [first] = node.arguments;
  const token = first && tokenOf(project, call.valueOf(first));
  const hasDispose = (binding: Binding) => {
    const type = classOf(binding);
    return !!type && !!project.checker.getTypeAtLocation(type).getProperty("dispose");
  };
  if (method === "createChildContainer") reading.hasChildren = true;
  else if (method === "reset") reading.sweeps.push({ call });
  else if (method === "dispose") reading.sweeps.push({ call, holds: hasDispose });
  else if (method === "clearInstances")
    reading.sweeps.push({
      call,
      holds: ({ isSingleton, recipe, factory }) =>
        (isSingleton && !factory) || recipe?.kind === "value",
    });
  else if (!token) return;
  else if (REGISTERS.includes(method)) reading.bindings.push(bindingOf(project, call));
  else if (PINS.includes(method)) reading.pins.push({ token, call });
  else {
    const need = { token, isList: method === "resolveAll", type: node.typeArguments?.[0] };
    reading.lookups.push({ call, need, isPlain: node.arguments.length === 1 });
  }
}

function open(project: Project): Library {
  return {
    takesLast: true,
    parentOf(made) {
      const callee = ts.isCallExpression(made) && made.expression;
      return callee &&
        ts.isPropertyAccessExpression(callee) &&
        callee.name.text === "createChildContainer"
        ? unwrapped(callee.expression)
        : undefined;
    },
    readCall: (call, reading) => readCall(project, call, reading),
    readClass(type, { bindings, hidden }) {
      for (const { node, callee, args } of decoratorsOf(type)) {
        const name = nameOf(project, callee);
        if (name === "autoInjectable" || name === "registry") hidden.push(node);
        const list = name === "registry" && args.length ? followed(project, args[0]) : undefined;
        for (const entry of list && ts.isArrayLiteralExpression(list) ? list.elements : []) {
          const token = tokenOf(project, memberOf(entry, "token") ?? entry);
          bindings.push({
            at: entry,
            token,
            isSingleton: false,
            stays: "it is in a @registry, which runs when its file is imported",
          });
        }
        if ((name !== "singleton" && name !== "scoped") || !type.name) continue;
        const own = tokenOf(project, type.name);
        const token = args[1] ? tokenOf(project, args[1]) : own;
        const binding: Binding = { at: node, token, isSingleton: true, recipe: targetOf(own) };
        if (name === "scoped") setLifetime(project, binding, args[0]);
        bindings.push(binding);
      }
    },
    needsOf(token) {
      const { type, owner, parameters } = readConstructor(project, token);
      const own = decoratorsOf(type).map(({ callee }) => nameOf(project, callee));
      if (own.includes("autoInjectable")) throw new Stays("it is @autoInjectable");
      if (
        parameters.length &&
        !own.some((name) => /^(injectable|singleton|scoped)$/.test(name ?? ""))
      )
        throw new Stays("it has no @injectable, so tsyringe does not know its parameters");
      if (owner !== type && parameters.flatMap(decoratorsOf).length)
        throw new Stays("it inherits a constructor, whose @inject tsyringe does not see");
      return parameters.map((parameter) => needOf(project, parameter));
    },
    defaultsOf: () => ({ isSingleton: false, buildsUnbound: true }),
    isSingleton: () => undefined,
    isWiring: ({ callee }) =>
      /^(injectable|singleton|scoped|inject|injectAll)$/.test(nameOf(project, callee) ?? ""),

    readerType: (draft) =>
      draft.import({ from: "tsyringe", name: "DependencyContainer", isType: true }),
    context(draft) {
      return { type: this.readerType(draft, true), member: "" };
    },
    lookup(receiver, { isList, isOptional }, token, _, type) {
      const read = `${receiver}.${isList ? "resolveAll" : "resolve"}${type ? `<${type}>` : ""}(${token})`;
      return isOptional
        ? `(${receiver}.isRegistered(${token}, true) ? ${read} : ${isList ? "[]" : "undefined"})`
        : read;
    },
    share: (receiver, token, factory) =>
      `${receiver}.register(${token}, { useFactory: ${factory} })`,
  };
}

export const TSYRINGE: Dialect = {
  name: "tsyringe",
  package: "tsyringe",
  files: /\/node_modules\/tsyringe\//,
  methods: new Set([...REGISTERS, ...PINS, ...OTHERS]),
  open,
};
