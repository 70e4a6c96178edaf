// Moves a unit. If anything still needs the old container, the two stand side by side, and each asks the other.
import type { Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { isAccess, isFunction, isInside, textOfName } from "../../../../checks/src/syntax.js";
import { attempt, classOf, moves, Stays, type Remark } from "../model.js";
import { isExported } from "../source/project.js";
import { ConfigClass, configName } from "../write/config-class.js";
import type { Drafts } from "../write/draft.js";
import type { Binding, Lookup } from "./dialect.js";
import { Fields } from "./fields.js";
import { computedValueOf, filesLoadedBy, homeOf, type Home } from "./home.js";
import { addLists, bindList } from "./lists.js";
import { removeBindings } from "./remove.js";
import { sharingLines } from "./share.js";
import { writeContainer } from "./statement.js";
import { lineOf, type Unit } from "./unit.js";
import { addComputed } from "./values.js";

export class UnitWriter {
  readonly config: ConfigClass;
  /** The code that is taken out. */
  readonly gone: Set<Node>;
  /** Whether the old container stays beside the new one. */
  isShared = true;
  readonly doubts: Remark[] = [];
  readonly #home: Home;
  readonly #moving: readonly Binding[];
  readonly #staying: readonly Binding[];
  /** Those that do not become a factory's arguments. */
  readonly #lookups: readonly Lookup[];
  /** Uses of the old container that the source cannot follow. */
  readonly #escapes: readonly Node[];
  readonly #fields: Fields;

  constructor(
    readonly drafts: Drafts,
    readonly unit: Unit,
    names: Set<string>,
  ) {
    const { found } = unit.places;
    const home = (this.#home = homeOf(drafts, unit));
    this.config = new ConfigClass(home.configDraft, configName(home.configDraft, "App", names));
    this.gone = removeBindings(drafts, unit);
    this.#moving = unit.bindings.filter(moves);
    this.#staying = unit.visible.filter((binding) => !this.#moving.includes(binding));
    const taken = new Set(this.#moving.flatMap((binding) => unit.taken.get(binding) ?? []));
    this.#lookups = unit.lookups.filter((lookup) => !taken.has(lookup));

    const receivers = new Set<Node | undefined>(
      [...found.bindings, ...found.lookups, ...found.pins, ...found.sweeps].map(
        ({ call }) => call?.receiver,
      ),
    );
    const isFollowed = (node: Node) =>
      receivers.has(node) ||
      (isExported(node) && node.getSourceFile() === home.draft.file) ||
      ts.findAncestor(node, (at) => this.gone.has(at));
    this.#escapes = [...home.mentions.filter((node) => !isFollowed(node)), ...found.hidden];
    const isClosed = !this.#staying.length && !this.#escapes.length && !found.hasChildren;
    this.#fields = new Fields(unit, this.config, isClosed && (home.isGlobal || !!home.variable));
  }

  write(): void {
    const { unit, config, gone } = this;
    const [home, fields] = [this.#home, this.#fields];
    const { draft, place, variable } = home;
    const { found, dialect } = unit.places;
    const inputs = this.#addFields();
    const added = addLists(fields, home);
    const lists = [...added.keys()];
    const reads = this.#lookups
      .filter((each) => each.isPlain && fields.suppliersOf(each.need) && this.#canReach(each))
      .map((lookup) => ({ lookup, field: fields.fieldFor(lookup.need) }));
    const left = this.#lookups.filter((each) => !reads.some(({ lookup }) => lookup === each));
    const isUsed = [...found.pins, ...found.sweeps].some(({ call }) =>
      unit.isRelated(call.receiver),
    );
    this.isShared = !fields.isClosed || left.length > 0 || isUsed || !!fields.reader;

    const oldName = variable?.declarationList.declarations[0].name.getText() ?? "container";
    const name = this.isShared ? this.#freeName() : oldName;
    const shared = this.isShared ? this.#stillAskedFor(left) : [];
    const receiver = () =>
      place?.receiver.getText() ?? draft.import({ from: dialect.package, name: "container" });
    const sharing = sharingLines({ unit, fields, draft, name, receiver, shared, lists });
    fields.finish();

    const replaced = this.isShared ? undefined : variable;
    if (replaced) draft.remove(replaced);
    if (replaced) gone.add(replaced);
    if (!this.isShared && home.isGlobal && place) draft.dropImport(place.receiver.getText());
    const isImported =
      !place || reads.some(({ lookup }) => lookup.call.node.getSourceFile() !== draft.file);
    const isExportedBelow = !this.isShared && home.mentions.some(isExported);
    const needsExport = replaced ? !!replaced.modifiers?.length : isImported && !isExportedBelow;
    writeContainer(home, config, { name, isExported: needsExport, inputs, sharing, gone });
    // After the container, as a list may start at the very place where that is made.
    for (const [field, list] of added) bindList(this.drafts, fields, field, list);
    for (const { lookup, field } of reads) this.#rewrite(lookup, name, field);
    if (home.isGlobal && shared.length) this.#loadForSharing(left);
    this.#noteDoubts(left);
  }

  /** Gives the inputs to hand to `getConfig`. */
  #addFields(): string[] {
    const { unit } = this;
    const { isGlobal, loaded } = this.#home;
    for (const { call, need } of isGlobal ? this.#lookups : [])
      for (const binding of loaded.has(call.node.getSourceFile()) ? unit.suppliersOf(need) : [])
        binding.stays ??= `it is looked up at ${lineOf(call.node)}, in a file that loads before the new container is made; pass it as an argument there`;

    const seen = new Set<Node | undefined>();
    return this.#moving.flatMap((binding) => {
      const statement = unit.placed.get(binding)?.statement;
      const commented = seen.has(statement) ? undefined : statement;
      seen.add(statement);
      const input = attempt(binding, () => {
        this.#refuseIfTooLate(binding);
        const value = computedValueOf(this.drafts.project, binding);
        if (value) return addComputed(this.#fields, this.#home, binding, value, commented);
        return void this.#fields.add(binding, commented);
      });
      return input ?? [];
    });
  }

  /** A field's class or value is read when the container is made. */
  #refuseIfTooLate(binding: Binding): void {
    const { recipe } = binding;
    const { last, place } = this.#home;
    if (place && !last) throw new Stays("it is bound as the container is first used");
    const node =
      recipe?.kind === "value"
        ? this.drafts.project.symbolOf(recipe.value)?.valueDeclaration
        : classOf(binding);
    if (
      node &&
      node.getSourceFile() === last?.parent &&
      node.pos >= last.end &&
      !ts.isFunctionDeclaration(node)
    )
      throw new Stays("it is declared further down the file than the container would be made");
  }

  /** Whether the code at a lookup can name the new container. */
  #canReach({ call: { node, receiver } }: Lookup): boolean {
    const { draft, place, loaded, last, isGlobal } = this.#home;
    const file = node.getSourceFile();
    // Tests are left as they are, so that they can show that nothing changed.
    if (this.drafts.project.isTest(file)) return false;
    if (!this.unit.isOwn(receiver) || this.unit.places.found.sweeps.length) return false;
    if (!place || file !== draft.file)
      return (!place || ts.isSourceFile(place.body)) && !(isGlobal && loaded.has(file));
    const isDeferred = !!ts.findAncestor(node, (at) =>
      at === place.body ? "quit" : isFunction(at),
    );
    return isInside(node, place.body) && (isDeferred || node.pos >= (last?.end ?? 0));
  }

  /** The moved bindings that the old container may be asked for: all, unless the source shows every lookup. */
  #stillAskedFor(left: readonly Lookup[]): Binding[] {
    const { unit } = this;
    const needsOf = ({ recipe }: Binding) => recipe?.needs ?? [];
    const listed = unit.lists.flatMap(({ members }) => members).filter(moves);
    const asked = [
      ...left.map(({ need }) => need),
      ...this.#staying.filter((each) => !listed.some((at) => at === each)).flatMap(needsOf),
      ...[...this.#moving, ...listed]
        .flatMap(needsOf)
        .filter((need) => !this.#fields.suppliersOf(need)),
    ];
    const isOpen =
      this.#escapes.length > 0 ||
      !unit.identity ||
      asked.some(
        ({ token }) =>
          !token.isKnown ||
          (token.type &&
            !unit.suppliersOf({ token }).some(({ at }) => !this.drafts.project.isTest(at))),
      ) ||
      this.#staying.some((each) => !unit.taken.has(each) || !each.recipe);
    const keys = new Set(asked.map(({ token }) => token.key));
    return this.#moving.filter(({ token }) => isOpen || keys.has(token.key));
  }

  #freeName(): string {
    const { project } = this.drafts;
    const files = new Set([
      this.#home.draft.file,
      ...this.#lookups.map(({ call }) => call.node.getSourceFile()),
    ]);
    const isFree = (name: string) =>
      !project.named(name).some((at) => files.has(at.getSourceFile()));
    return ["wired", "appContainer"].find(isFree) ?? "specwireContainer";
  }

  #rewrite({ call: { node, receiver } }: Lookup, name: string, field: string): void {
    const draft = this.drafts.of(node);
    const [declaration] = this.drafts.project.localSymbolOf(receiver)?.declarations ?? [];
    const specifier =
      declaration && ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
    const isOfLibrary =
      isAccess(receiver) ||
      (specifier && textOfName(specifier) === this.unit.places.dialect.package);
    const isRenamed = this.isShared || (this.#home.isGlobal && isOfLibrary);
    const container = isRenamed
      ? draft.importFile(this.#home.draft.path, name)
      : receiver.getText();
    draft.replace(node, `${container}.config.${field}`);
  }

  /** A class no longer registers itself by being imported, so whoever still uses the global container loads the new one. */
  #loadForSharing(left: readonly Lookup[]): void {
    const { draft, loaded, tops } = this.#home;
    const users = [...this.#escapes, ...left.map(({ call }) => call.node), ...tops];
    for (const file of new Set(users.map((node) => node.getSourceFile()))) {
      const loadsIt = draft.file && filesLoadedBy(this.drafts.project, [file]).has(draft.file);
      if (!loadsIt && !loaded.has(file)) this.drafts.of(file).importFile(draft.path);
    }
  }

  #noteDoubts(left: readonly Lookup[]): void {
    const { visible, places } = this.unit;
    const computed = [...visible, ...places.found.pins].flatMap(({ token, call }) =>
      call && !token.isKnown ? call.node : [],
    );
    const handedOn = this.#escapes.filter(({ parent }) => !isAccess(parent));
    const text = "if this replaces a binding that moved, the moved classes keep the old one";
    for (const at of computed.length ? computed : handedOn)
      if (!this.drafts.project.isTest(at)) this.doubts.push({ at, text });

    const [first, ...more] = left.filter(({ need }) => this.#fields.suppliersOf(need));
    const which = more.length ? `this lookup and ${more.length} more go` : "this lookup goes";
    if (first)
      this.doubts.push({
        at: first.call.node,
        text: `${which} through ${places.dialect.name} to the config`,
      });
  }
}
