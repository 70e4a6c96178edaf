// Writes providers as a config class with plain fields, which need no setting of the compiler.
import type { Node, TypeNode } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { attempt, Stays, type Need, type Provider, type Recipe } from "../model.js";
import type { Draft } from "./draft.js";
import { withoutMarks } from "./imports.js";
import { commentsOf, indentOf, reindented } from "./layout.js";
import { camelCase, uniqueName } from "./names.js";

const WIDTH = 100;

interface Comments {
  readonly above?: readonly string[];
  readonly beside?: string;
}

interface Field extends Comments {
  /** What follows its name. */
  readonly text: string;
}

/** The name of its class; else of its token, which says what a value or function is for. */
function nameOf({ recipe, token, name }: Provider): string {
  return camelCase(
    recipe?.kind === "class"
      ? recipe.type.label
      : (name ?? token).label.replace(/(?<=.)_TOKEN$/, ""),
  );
}

export class ConfigClass {
  /** By field: the providers that must stay if the field does not compile. */
  readonly owners = new Map<string, Provider[]>();
  readonly #fields = new Map<string, Field>();
  readonly #names = new Map<Provider, string>();
  readonly #taken = new Set<string>();

  constructor(
    readonly draft: Draft,
    readonly name: string,
  ) {}

  fieldOf(provider: Provider): string {
    const wanted = nameOf(provider);
    const other = this.#taken.has(wanted) && camelCase((provider.name ?? provider.token).label);
    const name = this.#names.get(provider) ?? this.reserve(other || wanted);
    this.#names.set(provider, name);
    return name;
  }

  reserve(wanted: string): string {
    return uniqueName(wanted, this.#taken);
  }

  specwire(name: string): string {
    return this.draft.import({ from: "specwire", name, isType: name === "Ref" });
  }

  /** Undefined if this file cannot name it. */
  typeText(node: TypeNode | undefined): string | undefined {
    try {
      return node && this.draft.code(node);
    } catch (thrown) {
      if (thrown instanceof Stays) return undefined;
      throw thrown;
    }
  }

  /** A line, or else one line for each item, as `before[a, b]after`. */
  list(before: string, items: readonly string[], after: string): string {
    const line = `${before}[${items.join(", ")}]${after}`;
    const { indent } = this.draft.style;
    const [first] = withoutMarks(line).split("\n");
    if (items.length < 2 || indent.length + first.length < WIDTH) return line;
    return `${before}[\n${items.map((item) => `${indent}${item},\n`).join("")}]${after}`;
  }

  set(name: string, text: string, owners: Provider[], comments?: Comments): void {
    this.#fields.set(name, { text, ...comments });
    this.owners.set(name, owners);
  }

  /** `commented` is the node that goes, whose comments the field takes over. */
  add(provider: Provider, recipe: Recipe, argumentFor: (need: Need) => string, commented?: Node) {
    const name = this.fieldOf(provider);
    const text = attempt(provider, () =>
      this.#spec(name, provider, recipe, recipe.needs.map(argumentFor)),
    );
    this.set(name, text ?? name, [provider], commented && commentsOf(commented));
  }

  #spec(
    name: string,
    { isSingleton, declared, isLeftOpen }: Provider,
    recipe: Recipe,
    args: string[],
  ): string {
    const type = this.typeText(declared);
    if (recipe.kind === "value") {
      const value = reindented(this.draft.code(recipe.value), indentOf(recipe.value), "");
      return `${name} = ${this.specwire("value")}${type ? `<${type}>` : ""}(${value})`;
    }
    const target = recipe.kind === "class" ? recipe.type.write(this.draft) : undefined;
    const isTyped = type && withoutMarks(type) !== withoutMarks(target ?? "");
    const head = `${name}${isTyped ? `: ${this.specwire("Ref")}<${type}>` : ""} = `;
    if (recipe.kind === "alias" && !isSingleton)
      return `${head}${this.specwire("forward")}(() => ${args[0]})`;
    const spec = this.specwire(isSingleton ? "singleton" : "prototype");
    const options = isSingleton && isLeftOpen ? ", { dispose: false }" : "";
    if (target && !args.length && !options) return `${head}${spec}(${target})`;
    if (target) return this.list(`${head}${spec}(${target}, () => `, args, `${options})`);
    const make =
      recipe.kind === "factory"
        ? recipe.write(this.draft)
        : `(first${type ? `: ${type}` : ""}) => first`;
    const call = `${head}${spec}${recipe.kind === "factory" && recipe.isAsync ? ".async" : ""}`;
    if (!args.length && !options && /^(async )?\(\)/.test(make)) return `${call}(${make})`;
    return this.from(call, args, make + options);
  }

  from(call: string, args: readonly string[], make: string): string {
    const line = `${call}.from(() => [${args.join(", ")}], ${make})`;
    if (!line.includes("\n") && withoutMarks(line).length < WIDTH - 4) return line;
    const { indent } = this.draft.style;
    const inner = `${this.list("() => ", args, ",")}\n${make},`;
    return `${call}.from(\n${indent}${reindented(inner, "", indent)}\n)`;
  }

  text(): string {
    const { indent, semicolon } = this.draft.style;
    const lines = [...this.#fields.values()].flatMap(({ text, above = [], beside }, at) => [
      ...(above.length && at ? [""] : []),
      ...above.map((line) => line && indent + line),
      `${indent}${reindented(text, "", indent)}${semicolon}${beside ? ` ${beside}` : ""}`,
    ]);
    return `export class ${this.name} extends ${this.specwire("Config")} {\n${lines.join("\n")}\n}`;
  }
}

/** A name for a config that nothing in the project has, nor another of this run. */
export function configName(draft: Draft, stem: string, taken: Set<string>): string {
  const isFree = (name: string) =>
    !taken.has(name) &&
    !draft.project
      .named(name)
      .some((at) => ts.isClassLike(at.parent) || at.getSourceFile() === draft.file);
  return uniqueName([`${stem}Config`].find(isFree) ?? `${stem}WiringConfig`, taken);
}
