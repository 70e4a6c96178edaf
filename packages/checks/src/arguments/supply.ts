// Writes the argument for a parameter that has none: a field, what Nest supplies, or a new field.
import type { ClassDeclaration, Symbol, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import type { Import } from "../edit/add-imports.js";
import { nameOfSymbol, Names, Obstacle } from "../edit/names.js";
import { fieldNameFor, insertFields, type NewField } from "../edit/new-fields.js";
import type { Edit, Subject } from "../finding.js";
import { quoted } from "../syntax.js";
import { isGiven, type Candidate } from "./candidates.js";
import { asksForOtherToken, choose, isInNest } from "./choose.js";
import { addressOf, ownFields, specwireName, type Field } from "./fields.js";
import type { Given } from "./given.js";
import { isBundle, isNamedLike, isOfType, isVague } from "./kinship.js";
import { describeNeed, membersOf, parametersOf, type Need } from "./needs.js";
import { nestTokensIn, relativesOf } from "./project.js";
import { Provided } from "./provided.js";
import { isDecorated, type Place } from "./sites.js";
import { keyOfDeclaration } from "./tokens.js";

/** A change to one file. */
export interface Mend {
  readonly edits: readonly Edit[];
  readonly imports: readonly Import[];
  /** The fields that it adds, with their classes. */
  readonly added: readonly { readonly name: string; readonly type: Type }[];
  /** What it relies on, and the source does not show. */
  readonly doubts?: readonly string[];
}

/** The arguments of one spec. */
export interface Wiring {
  readonly refTo: (path: readonly string[]) => string;
  readonly lifetime: string;
  /** What it passes already. */
  readonly kept: readonly Given[];
  readonly taken: Field[];
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
export const keyText = (key: string): string => (IDENTIFIER.test(key) ? key : JSON.stringify(key));
export const pathText = (path: readonly string[]): string =>
  path.map((key) => (IDENTIFIER.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("");

const MAX_LISTED = 8;

function listed(candidates: readonly Candidate[]): string {
  const names = candidates.map(({ field, spec }) => (field ? addressOf(field) : quoted(spec)));
  const more = names.length - MAX_LISTED;
  return names.slice(0, MAX_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

const classOf = (symbol: Symbol | undefined) => symbol?.declarations?.find(ts.isClassDeclaration);

export class Supplier {
  readonly names: Names;
  readonly checker: TypeChecker;
  readonly #added: (Field & { readonly written: NewField; readonly isScoped: boolean })[] = [];
  readonly #provided: Provided;
  readonly #underWay = new Set<Type>();

  constructor(
    readonly subject: Subject,
    readonly place: Place,
  ) {
    this.names = new Names(subject);
    this.checker = subject.checker;
    this.#provided = new Provided(subject, place, this.names);
  }

  finish(edits: readonly Edit[]): Mend {
    const { home, member } = this.place;
    const fields = this.#added.map(({ written }) => written);
    return {
      edits: [
        ...this.names.edits,
        ...(home && fields.length ? [insertFields(home, fields, member)] : []),
        ...edits,
      ],
      imports: this.names.imports,
      added: this.#added.map(({ written: { name }, type }) => ({ name, type })),
      doubts: [...this.#provided.doubts],
    };
  }

  /** Throws an Obstacle where there is no one answer. */
  argumentFor(need: Need, wiring: Wiring): string {
    const { checker } = this;
    const wanted = describeNeed(checker, need);
    if (need.isGeneric) throw new Obstacle(`The type of ${wanted} depends on the other arguments.`);
    const { chosen, candidates, circular } = choose(this.subject, this.place, need, this.#added);
    if (chosen) return this.#pass(chosen, need, wiring);
    const isNest = isInNest(this.subject, this.place);
    if (isNest && asksForOtherToken(checker, need)) return this.#provided.byDecorator(need);
    if (candidates.length && !(need.isOptional && isVague(checker, need.type))) {
      const why = isVague(checker, need.type) ? "No one field is named like" : "Several things fit";
      throw new Obstacle(`${why} ${wanted}. Choose one: ${listed(candidates)}.`);
    }
    if (circular.length) {
      const [first] = circular.map(addressOf);
      throw new Obstacle(
        `${first} fits ${wanted}, but needs this field. Break the cycle with lazy.`,
      );
    }
    const type = checker.getNonNullableType(need.type);
    const node = classOf(type.getSymbol());
    if (node && isNest && this.#isSuppliedByNest(node, type))
      return this.#provided.byClass(need, node, type.symbol);
    if (need.isOptional) return "undefined";
    if (node) return this.#pass({ field: this.addField(type, need) }, need, wiring);
    const members = isBundle(checker, type) ? membersOf(checker, type) : [];
    const isService = type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
    const required = members.filter(({ isOptional }) => !isOptional);
    if (isService || !required.length || this.#underWay.has(type) || wiring.kept.length)
      throw new Obstacle(`No field fits ${wanted}. Add one, or write the argument.`);
    this.#underWay.add(type);
    const entries = required.map(
      (each) => `${keyText(each.name)}: ${this.argumentFor(each, wiring)}`,
    );
    this.#underWay.delete(type);
    return `{ ${entries.join(", ")} }`;
  }

  #isScoped(field: Field): boolean {
    const added = this.#added.find(({ path }) => path === field.path);
    return (
      added?.isScoped ??
      ["scoped", "scopeInput"].includes(specwireName(this.checker, (field.holder ?? field).spec)[0])
    );
  }

  #pass(candidate: Candidate, need: Need, wiring: Wiring): string {
    const { field, spec } = candidate;
    const name = field ? addressOf(field) : quoted(spec);
    const refuse = (why: string) =>
      new Obstacle(`${name} fits ${describeNeed(this.checker, need)}, but ${why}`);
    const isPassed =
      wiring.kept.some((given) => isGiven(given, candidate)) ||
      wiring.taken.some((each) => addressOf(each) === name);
    if (isPassed && !isNamedLike(this.checker, field?.path.at(-1) ?? "", need.name, need.type))
      throw refuse("is passed for another parameter already.");
    if (!field) return this.#provided.asIn(need, spec);
    if (field.mayBeOff) throw refuse("its config may be switched off. Use select.");
    if (wiring.lifetime === "singleton" && this.#isScoped(field))
      throw refuse(
        "is scoped, and a singleton outlives it. Make this spec scoped, or use current.",
      );
    wiring.taken.push(field);
    return wiring.refTo(field.path);
  }

  /** A library's class, one that a module lists, or one that another module's config makes. */
  #isSuppliedByNest(node: ClassDeclaration, type: Type): boolean {
    const { checker, program } = this.subject;
    return (
      node.getSourceFile().isDeclarationFile ||
      nestTokensIn(checker, program).has(keyOfDeclaration(node)) ||
      !!this.#madeElsewhere(type)
    );
  }

  #madeElsewhere(type: Type): string | undefined {
    const { checker, program } = this.subject;
    for (const config of relativesOf(checker, program, this.place.config)) {
      const field = [...ownFields(checker, config).values()].find((each) =>
        isOfType(checker, each.type, type),
      );
      if (field) return `${checker.typeToString(config)}.${addressOf(field)}`;
    }
    return undefined;
  }

  /** The parameters of a class that can be given a field. */
  #constructorOf(type: Type): readonly Need[] {
    const { checker } = this;
    const [node, name] = [classOf(type.symbol), nameOfSymbol(type.symbol)];
    const [signature, other] = checker.getTypeOfSymbol(type.symbol).getConstructSignatures();
    const { Abstract, NonPublicAccessibilityModifier } = ts.ModifierFlags;
    const refuse = (why: string) =>
      new Obstacle(`No field is a ${name}, and ${why}. Add the field yourself.`);
    if (!node || ts.getCombinedModifierFlags(node) & Abstract)
      throw refuse("the class is abstract");
    if (
      node.typeParameters?.some((each) => !each.default) ||
      checker.typeToString(type).includes("<")
    )
      throw refuse("the class is generic");
    if (
      signature.declaration &&
      ts.getCombinedModifierFlags(signature.declaration) & NonPublicAccessibilityModifier
    )
      throw refuse("its constructor is not public");
    const parameters = other ? undefined : parametersOf(checker, signature);
    if (!parameters) throw refuse("its constructor has several forms");
    if (this.#underWay.has(type)) throw refuse("it needs itself, through its own parameters");
    const { home } = this.place;
    if (!home) throw refuse("this spec is in no config class");
    if (
      node.getSourceFile() === home.getSourceFile() &&
      node.pos > home.pos &&
      this.#usesDecorators()
    )
      throw refuse("the class is declared below the config");
    return parameters.needs;
  }

  #usesDecorators(): boolean {
    const { member, home } = this.place;
    const fields = member ? [member] : (home?.members.filter(ts.isPropertyDeclaration) ?? []);
    return fields.filter(isDecorated).length * 2 > fields.length;
  }

  /** Gives a class a field, and one to each class that it needs. `need` is absent if the user named it. */
  addField(type: Type, need?: Need): Field {
    const { checker, names } = this;
    const className = nameOfSymbol(type.symbol);
    const elsewhere = need && this.#madeElsewhere(type);
    if (elsewhere) {
      throw new Obstacle(
        `${elsewhere} fits ${describeNeed(checker, need)}, but this config cannot read it. Reach it with child.shared, or take it as a localInput.`,
      );
    }
    const needs = this.#constructorOf(type);
    const decorated = this.#usesDecorators();
    let readsConfig = false;
    const refTo = (path: readonly string[]) => {
      readsConfig = true;
      return (decorated ? "c" : "this") + pathText(path);
    };
    const wiring: Wiring = { refTo, lifetime: "", kept: [], taken: [] };
    this.#underWay.add(type);
    const args = needs
      .slice(0, needs.findLastIndex(({ isOptional }) => !isOptional) + 1)
      .map((each) => within(className, () => this.argumentFor(each, wiring)));
    this.#underWay.delete(type);

    const isScoped = wiring.taken.some((field) => this.#isScoped(field));
    const target = names.of(type.symbol, need?.declaration?.getSourceFile() ?? this.subject.file);
    const selector = args.length
      ? `, (${decorated && readsConfig ? "c" : ""}) => [${args.join(", ")}]`
      : "";
    const spec = `${names.ofLibrary(isScoped ? "scoped" : "singleton", "specwire")}(${target}${selector})`;
    const name = this.#freeName([fieldNameFor(className), need?.name ?? ""]);
    const field = {
      path: [name],
      type,
      isScoped,
      written: { name, spec, type: decorated ? target : undefined },
    };
    this.#added.push(field);
    return field;
  }

  #freeName(wishes: readonly string[]): string {
    const isFree = (name: string) =>
      IDENTIFIER.test(name) &&
      !this.place.config.getProperty(name) &&
      !this.#added.some(({ path }) => path[0] === name);
    let count = 2;
    while (!isFree(wishes[0] + count)) count++;
    return wishes.find(isFree) ?? wishes[0] + count;
  }
}

function within(className: string, write: () => string): string {
  try {
    return write();
  } catch (thrown) {
    if (!(thrown instanceof Obstacle)) throw thrown;
    throw new Obstacle(`In a new field for ${className}: ${thrown.message}`);
  }
}
