// Moves a unit. If anything still needs the old container, the two stand side by side, and each asks the other.
import type { Expression, Node, Statement } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { callTaking, isAccess, isCallee, isFunction, isInside, unwrapped, walk } from "../../../../checks/src/syntax.js";
import { attempt, classOf, moves, Stays, type Remark } from "../model.js";
import { isExported } from "../source/project.js";
import { tokenOf } from "../source/values.js";
import { ConfigClass, configName } from "../write/config-class.js";
import type { Drafts } from "../write/draft.js";
import { endOfLine, indentOf, reindented, startAbove } from "../write/layout.js";
import type { Binding, Lookup } from "./dialect.js";
import { Fields } from "./fields.js";
import { filesLoadedBy, homeOf, type Home } from "./home.js";
import { removeBindings } from "./remove.js";
import { sharingLines } from "./share.js";
import { lineOf, type Unit } from "./unit.js";

export class UnitWriter {
  readonly config: ConfigClass;
  /** The code that is taken out. */
  readonly gone: readonly Node[];
  /** Whether the old container stays beside the new one. */
  isShared = true;
  readonly #home: Home;
  readonly #moving: readonly Binding[];
  /** The statement after which the container is made. */
  readonly #last: Statement | undefined;
  /** Uses of the old container that the source cannot follow. */
  readonly #escapes: readonly Node[];
  readonly #inputs: string[] = [];
  /** Lookups of moved bindings that are not rewritten. */
  #left: readonly Lookup[] = [];

  constructor(
    readonly drafts: Drafts,
    readonly unit: Unit,
    taken: Set<string>,
  ) {
    const home = (this.#home = homeOf(drafts, unit));
    this.config = new ConfigClass(home.configDraft, configName(home.configDraft, "App", taken));
    this.#moving = unit.bindings.filter(moves);
    this.gone = removeBindings(drafts, unit);
    const tops = this.#moving.flatMap((binding, at) => (!at || this.#isComputed(binding) ? (unit.placed.get(binding)?.top ?? []) : []));
    const all = this.#moving.map((binding) => unit.placed.get(binding)?.top);
    const from = home.early.findLast((each) => tops.includes(each)) ?? home.early.find((each) => all.includes(each));
    // On through the bindings that follow, so that it stands where they did.
    const after = home.early.slice(from ? home.early.indexOf(from) + 1 : Infinity);
    const end = after.findIndex((each) => !all.includes(each));
    this.#last = after.slice(0, end < 0 ? undefined : end).at(-1) ?? from;
    const { found } = unit.places;
    const calls = [...found.bindings, ...found.lookups, ...found.pins, ...found.sweeps].flatMap(({ call }) => call ?? []);
    const isFollowed = (node: Expression) =>
      calls.some(({ receiver }) => receiver === node) || (isExported(node) && node.getSourceFile() === home.draft.file);
    this.#escapes = [...home.mentions.filter((node) => !this.#isGone(node) && !isFollowed(node)), ...found.hidden];
  }

  #isGone(node: Node): boolean {
    return !!ts.findAncestor(node, (at) => this.gone.includes(at));
  }

  /** A value that is not the same whenever and however often it is computed. */
  #isComputed({ recipe }: Binding): boolean {
    if (recipe?.kind !== "value") return false;
    const value = unwrapped(recipe.value);
    return !ts.isLiteralExpression(value) && !isFunction(value) && !/^(true|false|null|undefined)$/.test(value.getText()) && !tokenOf(this.drafts.project, value).isKnown;
  }

  /** Whether the container has the one variable that all of its users see. */
  get #ownVariable() {
    const { identity } = this.unit;
    const statement = identity && identity !== "global" && identity.initializer ? identity.parent.parent : undefined;
    const isAlone = statement && ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
    return isAlone && statement.parent === this.#home.place?.body ? statement : undefined;
  }

  get #isGlobal(): boolean {
    const { place } = this.#home;
    return this.unit.identity === "global" && (!place || ts.isSourceFile(place.body));
  }

  #addValue(fields: Fields, binding: Binding, value: Expression, commented: Node | undefined): void {
    const { draft, configDraft, place: home, early, mentions } = this.#home;
    const place = this.unit.placed.get(binding);
    const { lookups } = this.unit;
    const at = place && place.body === home?.body ? early.indexOf(place.top) : -1;
    if ([...mentions, ...lookups.map(({ call }) => call.node)].some((node) => isInside(node, value)))
      throw new Stays("its value is computed from the container, as it is bound");
    if (!place || !this.#last || at < 0) throw new Stays("its value is computed apart from the others, or after the container is first used");
    const isWiring = (each: Statement) => this.#moving.some((other) => this.unit.placed.get(other)?.top === each);
    const isAdjacent = early.slice(at, early.indexOf(this.#last)).every(isWiring);
    const isInPlace = !place.steps.length && isInside(value, place.statement) && !ts.isForOfStatement(place.statement);
    if (isAdjacent && configDraft === draft && ts.isSourceFile(place.body) && !awaits(value)) return fields.add(binding, commented);

    const name = this.config.fieldOf(binding);
    const text = isInPlace ? value.getText().replaceAll("\r\n", "\n") : draft.code(value);
    fields.addInput(binding, value, commented);
    if (isAdjacent) return void this.#inputs.push(text === name ? name : `${name}: ${reindented(text, indentOf(value), "")}`);
    if (!isInPlace) throw new Stays("its value is computed apart from the others, or after the container is first used");
    // Other code runs before the container is made, so the value is still computed here.
    const isTaken = this.drafts.project.named(name).some((each) => each.getSourceFile() === draft.file);
    const local = isTaken ? `${name}Value` : name;
    draft.insert(startAbove(place.top), `\n${indentOf(place.top)}const ${local} = ${text}${draft.style.semicolon}`);
    this.#inputs.push(isTaken ? `${name}: ${local}` : name);
  }

  /** A field's class is read when the container is made. */
  #refuseIfDeclaredLater(binding: Binding): void {
    const { recipe } = binding;
    const node = recipe?.kind === "value" ? this.drafts.project.symbolOf(recipe.value)?.valueDeclaration : classOf(binding);
    const last = this.#last;
    if (node && last && node.getSourceFile() === last.parent && node.pos >= last.end && !ts.isFunctionDeclaration(node))
      throw new Stays("it is declared further down the file than the container would be made");
  }

  /** Whether the code at a lookup can name the new container. */
  #canReach({ call }: Lookup): boolean {
    const { draft, place, loaded } = this.#home;
    const file = call.node.getSourceFile();
    // Tests are left as they are, so that they can show that nothing changed.
    if (this.drafts.project.isTest(file)) return false;
    if (!this.unit.isOwn(call.receiver) || this.unit.places.found.sweeps.length) return false;
    if (place && file === draft.file) return isInside(call.node, place.body) && (call.node.pos >= (this.#last?.end ?? 0) || isDeferred(call.node, place.body));
    return (!place || ts.isSourceFile(place.body)) && !(this.#isGlobal && loaded.has(file));
  }

  write(): void {
    const { unit, config } = this;
    const { found } = unit.places;
    const taken = new Set(this.#moving.flatMap((binding) => unit.taken.get(binding) ?? []));
    const lookups = unit.lookups.filter((lookup) => !taken.has(lookup));
    const staying = unit.visible.filter((binding) => !this.#moving.includes(binding));
    const isClosed = !staying.length && !this.#escapes.length && !found.hasChildren && (this.#isGlobal || !!this.#ownVariable);
    const fields = new Fields(unit, config, isClosed);
    if (this.#isGlobal)
      for (const { call, need } of lookups.filter(({ call }) => this.#home.loaded.has(call.node.getSourceFile())))
        for (const binding of unit.suppliersOf(need))
          binding.stays ??= `it is looked up at ${lineOf(call.node)}, in a file that the config imports; pass it as an argument there`;

    const commentedOnce = new Set<Node>();
    for (const binding of this.#moving)
      attempt(binding, () => {
        const statement = unit.placed.get(binding)?.statement;
        const commented = statement && !commentedOnce.has(statement) && commentedOnce.add(statement) ? statement : undefined;
        this.#refuseIfDeclaredLater(binding);
        if (!this.#last && this.#home.place) throw new Stays("it is bound as the container is first used");
        if (binding.recipe?.kind === "value" && this.#isComputed(binding)) this.#addValue(fields, binding, binding.recipe.value, commented);
        else fields.add(binding, commented);
      });

    const rewritten = lookups.filter((each) => each.isPlain && fields.suppliersOf(each.need) && this.#canReach(each));
    const left = lookups.filter((each) => !rewritten.includes(each));
    this.#left = left.filter(({ need }) => fields.suppliersOf(need));
    const reads = rewritten.map((lookup) => ({ lookup, field: fields.fieldFor(lookup.need) }));
    const isUsed = [...found.pins, ...found.sweeps].some(({ call }) => unit.isRelated(call.receiver));
    this.isShared = !isClosed || left.length > 0 || isUsed || !!fields.reader;
    const name = this.isShared ? this.#freeName() : (this.#ownVariable?.declarationList.declarations[0].name.getText() ?? "container");

    const isOpen = this.#escapes.length > 0 || !unit.identity || left.some(({ need }) => !need.token.isKnown) || staying.some((each) => !unit.taken.has(each));
    const asked = [...left.map(({ need }) => need), ...staying.flatMap(({ recipe }) => recipe?.needs ?? []), ...this.#moving.flatMap(({ recipe }) => recipe?.needs ?? []).filter((need) => !fields.suppliersOf(need))];
    const shared = this.#moving.filter(({ token }) => this.isShared && (isOpen || asked.some((need) => need.token.key === token.key)));
    const { place, draft } = this.#home;
    const receiver = () => place?.receiver.getText() ?? draft.import({ from: unit.places.dialect.package, name: "container" });
    const sharing = sharingLines({ unit, fields, draft, name, receiver, shared });
    fields.finish();

    const isImported = reads.some(({ lookup }) => lookup.call.node.getSourceFile() !== draft.file);
    this.#writeContainer(name, isImported, sharing);
    for (const { lookup, field } of reads) this.#rewrite(lookup, name, field);
    if (this.#isGlobal && shared.length) this.#importForSharing(left);
  }

  #freeName(): string {
    const { project } = this.drafts;
    const files = new Set<Node | undefined>([this.#home.draft.file, ...this.unit.lookups.map(({ call }) => call.node.getSourceFile())]);
    const isFree = (name: string) => !project.named(name).some((at) => files.has(at.getSourceFile()));
    return ["wired", "appContainer"].find(isFree) ?? "specwireContainer";
  }

  #writeContainer(name: string, isImported: boolean, { before, input, after }: ReturnType<typeof sharingLines>): void {
    const { config } = this;
    const { draft, configDraft, place, mentions } = this.#home;
    const { semicolon, indent } = draft.style;
    const [getContainer, getConfig] = ["getContainer", "getConfig"].map((each) => draft.import({ from: "specwire", name: each }));
    const all = [...this.#inputs, ...(input ? [input] : [])];
    const isShort = all.join(", ").length < 40 && !all.join().includes("\n");
    const inputs = isShort ? `{ ${all.join(", ")} }` : `{\n${all.map((each) => `${indent}${reindented(each, "", indent)},\n`).join("")}}`;
    const made = `${getContainer}(${getConfig}(${draft.importFile(configDraft.path, config.name)}${all.length ? `, ${inputs}` : ""}))`;

    const replaced = this.isShared ? undefined : this.#ownVariable;
    const isExportedBelow = !this.isShared && mentions.some(isExported);
    const isExport = replaced ? !!replaced.modifiers?.length : !isExportedBelow && (isImported || !place);
    if (replaced) draft.remove(replaced);
    if (!this.isShared && this.#isGlobal && place) draft.dropImport(place.receiver.getText());
    const lines = [...before, `${isExport ? "export " : ""}const ${name} = ${made}${semicolon}`, ...after].join("\n");
    const last = this.#last;
    if (!last) return draft.insert(0, `${config.text()}\n\n${lines}\n`);

    const top = ts.findAncestor(last, ({ parent }) => ts.isSourceFile(parent)) ?? last;
    const end = endOfLine(last);
    if (configDraft !== draft) configDraft.insert(0, `${config.text()}\n`);
    else draft.insert(top === last ? end : startAbove(top), `\n\n${config.text()}`);
    const margin = indentOf(last);
    const isFirst = last !== top && place?.body.statements.every((each) => each.pos > last.pos || each === replaced || this.gone.includes(each));
    const next = place?.body.statements.find((each) => each.pos > last.pos && !this.gone.includes(each));
    const isTight = after.length > 0 && next && !/\n\s*\n/.test(next.getFullText().slice(0, next.getLeadingTriviaWidth()));
    draft.insert(end, `${isFirst ? "" : "\n"}\n${margin}${reindented(lines, "", margin)}${isTight ? "\n" : ""}`);
  }

  #rewrite({ call }: Lookup, name: string, field: string): void {
    const { node, receiver } = call;
    const draft = this.drafts.of(node);
    const isOfLibrary = this.drafts.project.localSymbolOf(receiver)?.declarations?.some((at) => ts.findAncestor(at, ts.isImportDeclaration)?.moduleSpecifier.getText().slice(1, -1) === this.unit.places.dialect.package);
    const isRenamed = this.isShared || (this.#isGlobal && (isOfLibrary || isAccess(receiver)));
    const container = isRenamed ? draft.importFile(this.#home.draft.path, name) : receiver.getText();
    draft.replace(node, `${container}.config.${field}`);
  }

  /** A class no longer registers itself by being imported, so whoever still uses the global container loads the new one. */
  #importForSharing(left: readonly Lookup[]): void {
    const { draft, loaded } = this.#home;
    const users = [...this.#escapes, ...left.map(({ call }) => call.node), ...this.#moving.flatMap((each) => this.unit.placed.get(each)?.top ?? [])];
    for (const file of new Set(users.map((node) => node.getSourceFile())))
      if (!loaded.has(file) && !(draft.file && filesLoadedBy(this.drafts.project, [file]).has(draft.file)))
        this.drafts.of(file).importFile(draft.path);
  }

  doubts(): Remark[] {
    const { unit } = this;
    const text = "a binding that is added or replaced from here does not reach the moved classes; change the config instead";
    const computed = [...unit.visible, ...unit.places.found.pins.map(({ token, call }) => ({ token, at: call.node }))].filter(({ token }) => !token.isKnown).map(({ at }) => at);
    const handedOn = this.#escapes.filter((node) => callTaking(node) || !isCallee(node.parent));
    const open = (computed.length ? computed : handedOn).filter((at) => !this.drafts.project.isTest(at));
    const [first] = this.#left;
    const asks = `${this.#left.length > 1 ? `this and ${this.#left.length - 1} more lookups go` : "this lookup goes"} through ${unit.places.dialect.name} to the config`;
    return [...open.map((at) => ({ at, text })), ...(first ? [{ at: first.call.node, text: asks }] : [])];
  }
}

const isDeferred = (node: Node, body: Node): boolean => !!ts.findAncestor(node, (at) => (at === body ? "quit" : isFunction(at)));

function awaits(value: Node): boolean {
  let isFound = false;
  walk(value, (node) => ((isFound ||= ts.isAwaitExpression(node)), !isFunction(node)));
  return isFound;
}
