// The bindings that one config can take: those made together on one container, and what they need.
import type { Expression, Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { shown } from "../../edit/change.js";
import { attempt, classOf, groupBy, holdBack, Stays, type Need } from "../model.js";
import type { Binding, Defaults, Library, Lookup } from "./dialect.js";
import { readFactory } from "./factories.js";
import type { List } from "./lists.js";
import { headOf, type Identity, type Place, type Places } from "./places.js";

export function lineOf(node: Node): string {
  const file = node.getSourceFile();
  return `${shown(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function inOrderOfRunning(a: Place, b: Place): number {
  const pathOf = ({ statement, steps }: Place) =>
    [statement, ...steps.map(({ use }) => use)].reverse();
  const [first, second] = [a, b].map(pathOf);
  const at = first.findIndex((node, depth) => node !== second[depth]);
  if (at < 0) return 0;
  const [one, other] = [first[at], second[at]].map((node) => node.getSourceFile().fileName);
  return one.localeCompare(other) || first[at].pos - second[at].pos;
}

export class Unit {
  /** In the order in which they are made. */
  readonly bindings: Binding[];
  /** These, and all others that the same container may see. */
  readonly visible: Binding[];
  /** Those that the container may be asked. */
  readonly lookups: readonly Lookup[];
  /** The lookups inside each factory, which become its arguments. */
  readonly taken = new Map<Binding, readonly Lookup[]>();
  /** Those that are bound apart from the rest, and may move all the same. */
  readonly lists: List[] = [];
  readonly defaults: Defaults | undefined;
  readonly #byToken: Map<string, Binding[]>;
  #needs?: Map<string, Need[]>;

  constructor(
    readonly places: Places,
    readonly library: Library,
    readonly identity: Identity | undefined,
    readonly placed: ReadonlyMap<Binding, Place | undefined>,
    members: readonly Binding[],
  ) {
    const { found } = places;
    const own = new Set(members);
    this.bindings = members.toSorted((a, b) => {
      const [one, other] = [placed.get(a), placed.get(b)];
      return one && other ? inOrderOfRunning(one, other) : +!one - +!other;
    });
    const others = found.bindings.filter(
      (each) => !own.has(each) && this.isRelated(placed.get(each)?.receiver ?? each.call?.receiver),
    );
    this.visible = [...this.bindings, ...others];
    this.lookups = found.lookups.filter(({ call }) => this.isRelated(call.receiver));
    this.#byToken = groupBy(this.visible, ({ token }) => token.key);
    this.defaults = this.#readDefaults();

    // Classes that are built with no binding join the list as they are found.
    const asked = this.lookups.filter(({ call }) => !places.project.isTest(call.node));
    for (const { need } of asked) this.#bindImplicitly(need);
    for (const binding of this.visible) attempt(binding, () => this.#read(binding));
    for (const binding of this.bindings) attempt(binding, () => this.#refuseIfShared(binding));
    holdBack(this.visible, (_, need) => this.suppliersOf(need));
  }

  isRelated(receiver: Expression | undefined): boolean {
    return (
      !receiver || this.places.areRelated(this.identity, this.places.identityOf(headOf(receiver)))
    );
  }

  /** Whether it is this very container. */
  isOwn(receiver: Expression): boolean {
    if (this.identity) return this.places.identityOf(receiver) === this.identity;
    const own = this.placed.get(this.bindings[0])?.receiver;
    const { project } = this.places;
    return (
      !!own &&
      own.getText() === receiver.getText() &&
      project.symbolOf(own) === project.symbolOf(receiver)
    );
  }

  /** A container that is handed in has the defaults of the project's containers, if those agree. */
  #readDefaults(): Defaults | undefined {
    const { identity, places, library } = this;
    if (library.takesLast) return library.defaultsOf(undefined);
    const made =
      identity && identity !== "global" ? places.creationsOf(identity) : places.found.containers;
    const [first, ...rest] = (made ?? []).map((each) => library.defaultsOf(each.arguments?.[0]));
    return rest.every((each) => JSON.stringify(each) === JSON.stringify(first)) ? first : undefined;
  }

  #bindImplicitly({ token }: Need): void {
    const { type } = token;
    if (!this.defaults?.buildsUnbound || !type?.name || this.#byToken.has(token.key)) return;
    if (!this.places.project.isChosen(type) || !this.places.project.owns(type)) return;
    const recipe = { kind: "class", type: token, needs: [] } as const;
    const binding = {
      at: type.name,
      token,
      recipe,
      isSingleton: false,
      isImplicit: true,
      hasDefaultScope: true,
    };
    this.#byToken.set(token.key, [binding]);
    this.bindings.push(binding);
    this.visible.push(binding);
  }

  #read(binding: Binding): void {
    const { library, places } = this;
    const { recipe, factory, hasDefaultScope } = binding;
    if (factory) {
      const read = readFactory(places.project, factory, places.found.lookups, (node) =>
        this.isOwn(node),
      );
      binding.recipe = read.recipe;
      this.taken.set(binding, read.lookups);
    } else if (recipe?.kind === "class")
      binding.recipe = { ...recipe, needs: library.needsOf(recipe.type) };
    this.taken.set(binding, this.taken.get(binding) ?? []);
    if (!places.project.isTest(binding.at))
      for (const need of binding.recipe?.needs ?? []) this.#bindImplicitly(need);
    if (!hasDefaultScope) return;
    const isSingleton =
      (recipe?.kind === "class" ? library.isSingleton(recipe.type) : undefined) ??
      this.defaults?.isSingleton;
    if (isSingleton === undefined)
      throw new Stays(
        "it has the container's default lifetime, which is neither singleton nor transient for certain",
      );
    binding.isSingleton = isSingleton;
  }

  /** A field gets its arguments from the config, so nothing else may have a say in them. */
  #refuseIfShared(binding: Binding): void {
    const { token, name, recipe } = binding;
    const { pins, sweeps, hasChildren } = this.places.found;
    if (!token.isKnown || name?.isKnown === false) throw new Stays("its token is computed");
    const sharing = this.#byToken.get(token.key) ?? [];
    const fileOf = (each: Binding) => (this.placed.get(each)?.top ?? each.at).getSourceFile();
    const other = sharing.find(
      (each) => !this.bindings.includes(each) || fileOf(each) !== fileOf(binding),
    );
    if (other) throw new Stays(`it is also bound at ${lineOf(other.at)}`);
    if (sharing.some((each) => !each.name !== !name))
      throw new Stays("only some of its bindings are named");
    const pin = pins.find(
      (each) => each.token.key === token.key && this.isRelated(each.call.receiver),
    );
    const sweep = sweeps.find(
      ({ call, holds }) => holds?.(binding) && this.isRelated(call.receiver),
    );
    const { call } = pin ?? sweep ?? {};
    if (call) throw new Stays(`${call.method} is called for it at ${lineOf(call.node)}`);
    if (hasChildren && recipe?.needs.some(({ isLazy }) => isLazy))
      throw new Stays("its factory looks things up later, in a container that may be a child");
    const type = classOf(binding);
    if (type && ts.getCombinedModifierFlags(type) & ts.ModifierFlags.Abstract)
      throw new Stays("its class is abstract");
  }

  /** Each time that its token is asked for. */
  needsFor({ token }: Binding): readonly Need[] {
    this.#needs ??= groupBy(
      [
        ...this.visible.flatMap(({ recipe }) => recipe?.needs ?? []),
        ...this.lookups.map(({ need }) => need),
      ],
      (need) => need.token.key,
    );
    return this.#needs.get(token.key) ?? [];
  }

  /** All that a lookup may be answered by. */
  suppliersOf({ token, name, isList }: Need): Binding[] {
    const all = this.#byToken.get(token.key) ?? [];
    if (name?.isKnown)
      return all.filter((each) => !each.name?.isKnown || each.name.key === name.key);
    return this.library.takesLast && !isList && all.every((each) => this.bindings.includes(each))
      ? all.slice(-1)
      : all;
  }

  /** The bindings of one token move together, as their order counts, unless each has its own name. */
  holdBackSiblings(): void {
    const listed = new Set(this.lists.flatMap(({ members }) => members));
    for (const sharing of this.#byToken.values()) {
      const staying = sharing.find(({ stays }) => stays);
      if (!staying || (staying.name && !this.needsFor(staying).some(({ isList }) => isList)))
        continue;
      for (const each of sharing.filter((other) => !listed.has(other)))
        each.stays ??= `another binding of this token stays, at ${lineOf(staying.at)}`;
    }
    // So do those of one loop or one chain of calls.
    for (const [statement, sharing] of groupBy(
      this.bindings,
      (each) => this.placed.get(each)?.statement,
    )) {
      const staying = statement && sharing.find(({ stays }) => stays);
      if (staying)
        for (const each of sharing)
          each.stays ??= `it is in one statement with ${staying.token.label}, which stays`;
    }
  }
}
