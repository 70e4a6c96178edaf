// The fields of a unit's config: one for each binding, list, and thing that the old container still gives.
import type { Expression, Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { attempt, classOf, moves, Stays, type Need, type Provider } from "../model.js";
import type { ConfigClass } from "../write/config-class.js";
import { withoutMarks } from "../write/imports.js";
import { commentsOf } from "../write/layout.js";
import { camelCase } from "../write/names.js";
import type { Binding } from "./dialect.js";
import type { Unit } from "./unit.js";

export class Fields {
  /** The input that gives the old container, once a field needs it. */
  reader?: string;
  readonly #extras = new Map<string, { name: string; text: string; owners: Provider[] }>();

  constructor(
    readonly unit: Unit,
    readonly config: ConfigClass,
    /** Whether the source shows every binding that the container will ever have. */
    readonly isClosed: boolean,
  ) {}

  /** The moved bindings that answer it. Undefined if the old container must. */
  suppliersOf(need: Need): Binding[] | undefined {
    const all = this.unit.suppliersOf(need);
    const isAnswered = need.isList ? all.length > 0 : all.length === 1;
    const fits = (each: Binding) =>
      moves(each) && this.unit.bindings.includes(each) && each.name?.key === need.name?.key;
    return isAnswered && all.every(fits) ? all : undefined;
  }

  /** An alias in a list needs no field of its own. */
  #isBare(binding: Binding): boolean {
    const { recipe, isSingleton, token } = binding;
    return (
      recipe?.kind === "alias" &&
      !isSingleton &&
      this.unit.suppliersOf({ token, isList: true }).length > 1
    );
  }

  fieldOf(binding: Binding): string {
    const [target] = binding.recipe?.needs ?? [];
    return this.#isBare(binding) ? this.fieldFor(target, binding) : this.config.fieldOf(binding);
  }

  #extra(
    key: string,
    wanted: string,
    user: Provider | undefined,
    write: (name: string) => string,
  ): string {
    let extra = this.#extras.get(key);
    if (!extra) {
      const name = this.config.reserve(wanted);
      this.#extras.set(key, (extra = { name, text: write(name), owners: [] }));
    }
    if (user) extra.owners.push(user);
    return extra.name;
  }

  fieldFor(need: Need, user?: Provider): string {
    const suppliers = this.suppliersOf(need);
    if (suppliers && !need.isList) return this.fieldOf(suppliers[0]);
    const { config } = this;
    const label = camelCase((need.name ?? need.token).label);
    const wanted = need.isList && !label.endsWith("s") ? `${label}List` : label;
    if (!suppliers) return this.#fromOldContainer(need, wanted, user);
    const items = suppliers.map((each) => `this.${this.fieldOf(each)}`);
    const type = config.typeText(need.type);
    const make = `(...all${type ? `: ${/^[^|& ]+$/.test(type) ? `${type}[]` : `Array<${type}>`}` : ""}) => all`;
    return this.#extra(`${need.token.key} ${type}`, wanted, user, (name) =>
      config.from(`${name} = ${config.specwire("prototype")}`, items, make),
    );
  }

  /** A prototype, so that the old container is asked each time, and its lifetimes hold. */
  #fromOldContainer(need: Need, wanted: string, user: Provider | undefined): string {
    const { config, unit } = this;
    const { draft } = config;
    if (!need.token.isKnown) throw new Stays(`the token ${need.token.label} is computed`);
    const declared = need.type ?? unit.suppliersOf(need)[0]?.declared;
    const own = need.token.type && (!declared || declared.getText() === need.token.label);
    const type = own
      ? undefined
      : (config.typeText(declared) ?? (need.token.type ? undefined : "never"));
    const { hasChildren } = unit.places.found;
    const read = unit.library.lookup(
      hasChildren ? "old()" : "old",
      need,
      need.token.write(draft),
      need.name?.write(draft),
      type,
    );
    const reader = (this.reader ??= config.reserve(camelCase(unit.places.dialect.name)));
    return this.#extra(withoutMarks(read), wanted, user, (name) =>
      config.from(
        `${name} = ${config.specwire("prototype")}`,
        [`this.${reader}`],
        `(old: ${this.#readerType()}) => ${read}`,
      ),
    );
  }

  #argumentFor(need: Need, user: Provider): string {
    const isAbsent = need.isOptional && this.isClosed && !this.unit.suppliersOf(need).length;
    if (isAbsent) return need.isList ? "[]" : "undefined";
    const ref = `this.${this.fieldFor(need, user)}`;
    return need.isLazy ? `${this.config.specwire("lazy")}(${ref})` : ref;
  }

  add(binding: Binding, commented: Node | undefined): void {
    if (!moves(binding) || this.#isBare(binding)) return;
    if (!this.#fitsItsUsers(binding)) binding.declared = undefined;
    this.config.add(binding, binding.recipe, (need) => this.#argumentFor(need, binding), commented);
  }

  /** Nothing checked `bind<Type>`, so it may be wider than what a user takes, or not the class's at all. */
  #fitsItsUsers(binding: Binding): boolean {
    const { checker } = this.unit.places.project;
    if (!binding.declared) return true;
    const declared = checker.getTypeFromTypeNode(binding.declared);
    const made = classOf(binding);
    if (
      made &&
      !made.typeParameters &&
      !checker.isTypeAssignableTo(checker.getTypeAtLocation(made), declared)
    )
      return false;
    return this.unit
      .needsFor(binding)
      .every(
        ({ type }) =>
          !type || checker.isTypeAssignableTo(declared, checker.getTypeFromTypeNode(type)),
      );
  }

  /** A value that is computed where the container is made, and handed to the config. */
  addInput(binding: Binding, value: Expression, commented: Node | undefined): void {
    const name = this.config.fieldOf(binding);
    const type = attempt(binding, () => this.#typeOf(binding, value));
    this.config.set(
      name,
      `${name} = ${this.config.specwire("globalInput")}<${type}>()`,
      [binding],
      commented && commentsOf(commented),
    );
  }

  #typeOf(binding: Binding, value: Expression): string {
    const { declared, token } = binding;
    const { checker } = this.unit.places.project;
    const { config, unit } = this;
    const wanted = unit.needsFor(binding).find(({ type }) => type)?.type;
    const own = checker.typeToString(
      checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(value)),
    );
    const text =
      config.typeText(declared) ??
      (/^(string|number|boolean)(\[\])?$/.test(own) ? own : undefined) ??
      config.typeText(wanted) ??
      (ts.isNewExpression(value)
        ? config.draft.code(value.expression)
        : token.type && token.write(config.draft));
    return text ?? "unknown";
  }

  /** It is written on each parameter too, as the compiler infers those only in strict mode. */
  #readerType(): string {
    const { hasChildren } = this.unit.places.found;
    const type = this.unit.library.readerType(this.config.draft, hasChildren);
    return hasChildren ? `() => ${type}` : type;
  }

  finish(): void {
    const { config, reader } = this;
    for (const { name, text, owners } of this.#extras.values()) config.set(name, text, owners);
    if (!reader) return;
    const type = this.#readerType();
    config.set(reader, `${reader} = ${config.specwire("globalInput")}<${type}>()`, []);
  }
}
