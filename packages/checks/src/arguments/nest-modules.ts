// Which of a project's Nest modules can be given a token, by their `imports` and `exports`.
import type { ClassDeclaration, Expression, Node, Program, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { isProjectFile } from "../edit/specifiers.js";
import { memo } from "../memo.js";
import { isAccess, isFunction, resultsOf, textOfName, unwrapped, walk } from "../syntax.js";
import { symbolOf } from "../variables.js";
import { ownFields, specwireName } from "./fields.js";
import { nestConfigOf, treeOf } from "./project.js";
import { keyOfDeclaration, tokenOf, type Token } from "./tokens.js";

/** A class's `@Module`, together with each dynamic module of that class. Tokens are given by their keys. */
interface NestModule {
  readonly name: string;
  readonly configs: Type[];
  readonly providers: Set<string>;
  readonly imports: Set<string>;
  /** Tokens and modules. */
  readonly exports: Set<string>;
  isGlobal: boolean;
  /** The lists of which a part is worked out while the program runs. */
  readonly computed: Set<"imports" | "exports" | "providers">;
}

function memberOf(node: Node, key: string): Expression | undefined {
  const found =
    ts.isObjectLiteralExpression(node) &&
    node.properties.find(({ name }) => name && textOfName(name) === key);
  if (found && ts.isShorthandPropertyAssignment(found)) return found.name;
  return found && ts.isPropertyAssignment(found) ? unwrapped(found.initializer) : undefined;
}

/** `X` for `forwardRef(() => X)`, `X.register(…)`, `{ module: X }` and `{ provide: X }`. */
function subjectOf(entry: Expression): Expression {
  const node = unwrapped(entry);
  if (!ts.isCallExpression(node))
    return memberOf(node, "module") ?? memberOf(node, "provide") ?? node;
  if (isAccess(node.expression)) return node.expression.expression;
  const [first] = node.arguments;
  return (first && isFunction(first) && resultsOf(first)[0]) || node;
}

function addMetadata(checker: TypeChecker, module: NestModule, given: Expression): void {
  let metadata: Expression | undefined = unwrapped(given);
  if (ts.isCallExpression(metadata) && specwireName(checker, metadata)[0] === "withConfig") {
    const config = nestConfigOf(checker, metadata);
    if (config) module.configs.push(config);
    metadata = metadata.arguments.at(1);
  }
  if (!metadata) return;
  const isPlain =
    ts.isObjectLiteralExpression(metadata) && !metadata.properties.some(ts.isSpreadAssignment);
  module.isGlobal ||= (memberOf(metadata, "global")?.getText() ?? "false") !== "false";
  for (const key of ["imports", "exports", "providers"] as const) {
    const list = memberOf(metadata, key);
    const isLiteral = list && ts.isArrayLiteralExpression(list);
    if (!isPlain || (list && !isLiteral)) module.computed.add(key);
    for (const entry of isLiteral ? list.elements : []) {
      const token = tokenOf(checker, subjectOf(entry));
      module[key].add(token.key);
      if (!token.isKnown) module.computed.add(key);
    }
  }
  const exposed = memberOf(metadata, "expose");
  if (!exposed) return;
  walk(exposed, (node) => {
    const token = memberOf(node, "provide");
    if (token) module.providers.add(tokenOf(checker, token).key);
  });
}

const decoratorOf = (node: ClassDeclaration, name: string) =>
  (ts.getDecorators(node) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.getText() === name);

/** By the key of each one's class. */
const modulesIn = memo((checker, program: Program): ReadonlyMap<string, NestModule> => {
  const modules = new Map<string, NestModule>();
  const moduleOf = (node: ClassDeclaration): NestModule => {
    const key = keyOfDeclaration(node);
    const module = modules.get(key) ?? {
      name: node.name?.text ?? "a module",
      configs: [],
      providers: new Set(),
      imports: new Set(),
      exports: new Set(),
      isGlobal: !!decoratorOf(node, "Global"),
      computed: new Set(),
    };
    modules.set(key, module);
    return module;
  };
  for (const file of program.getSourceFiles()) {
    if (!isProjectFile(file) || !/@Module\b|\bmodule\s*:/.test(file.text)) continue;
    walk(file, (node) => {
      const [metadata] =
        (ts.isClassDeclaration(node) && decoratorOf(node, "Module")?.arguments) || [];
      if (metadata && ts.isClassDeclaration(node)) addMetadata(checker, moduleOf(node), metadata);
      const named = memberOf(node, "module");
      const type = named && symbolOf(checker, named)?.valueDeclaration;
      if (!type || !ts.isClassDeclaration(type) || !ts.isObjectLiteralExpression(node)) return;
      const { parent } = node;
      const isWrapped = ts.isCallExpression(parent) && nestConfigOf(checker, parent);
      addMetadata(checker, moduleOf(type), isWrapped ? parent : node);
    });
  }
  for (const { configs, providers } of modules.values())
    for (const { type } of configs.flatMap((config) => [...ownFields(checker, config).values()])) {
      const made = type.getSymbol()?.declarations?.find(ts.isClassDeclaration);
      if (made) providers.add(keyOfDeclaration(made));
    }
  return modules;
});

/** Those whose exports a module gets: what it imports, the global ones, and all that these pass on. */
function seenFrom(host: NestModule, modules: ReadonlyMap<string, NestModule>): NestModule[] {
  const among = (keys: Iterable<string>) => [...keys].flatMap((key) => modules.get(key) ?? []);
  const seen = new Set([
    ...among(host.imports),
    ...[...modules.values()].filter((each) => each.isGlobal),
  ]);
  for (const module of seen) for (const passed of among(module.exports)) seen.add(passed);
  return [...seen];
}

export interface Lack {
  /** False where the source cannot tell, as for what a library supplies. */
  readonly isCertain: boolean;
  readonly message: string;
}

/** Why Nest would not give the token to the module that holds a config. Undefined if it would. */
export function lackOf(
  checker: TypeChecker,
  program: Program,
  config: Type,
  { key, name, isOwn }: Pick<Token, "key" | "name"> & { readonly isOwn: boolean },
): Lack | undefined {
  const modules = modulesIn(checker, program);
  const all = [...modules.values()];
  const suppliers = all.filter(({ providers }) => providers.has(key));
  for (const host of all) {
    if (!host.configs.some((each) => treeOf(checker, each).has(config))) continue;
    const seen = seenFrom(host, modules);
    if (suppliers.includes(host) || seen.some(({ exports }) => exports.has(key))) continue;
    const supplier = suppliers.find((each) => seen.includes(each)) ?? suppliers.at(0);
    if (!supplier || !isOwn)
      return {
        isCertain: false,
        message: `Check that ${host.name} imports what supplies ${name}.`,
      };
    const steps = [
      ...(supplier.exports.has(key) ? [] : [`${name} to the exports of ${supplier.name}`]),
      ...(seen.includes(supplier) ? [] : [`${supplier.name} to the imports of ${host.name}`]),
    ];
    const isCertain =
      !host.computed.has("imports") &&
      !host.computed.has("providers") &&
      !(seen.includes(supplier) && supplier.computed.has("exports"));
    const lead = isCertain ? "cannot get" : "may not get";
    return { isCertain, message: `${host.name} ${lead} ${name}. Add ${steps.join(", and ")}.` };
  }
  return undefined;
}
