// The side panel, which answers in words: how long it lives, why it is built, what it needs and what needs it.
import { describeNode, isFaulty } from "../../../../inspect/src/labels.js";
import { reach } from "../../reach.js";
import type { PageField, PageModule } from "../facts.js";
import { make, mark, type Content } from "./dom.js";
import { groupBy, isField, type Item, type Link, type Model } from "./model.js";
import { search } from "./search.js";
import * as words from "./words.js";

type Row = readonly [address: string, note?: string];

const paragraph = (...content: Content[]) => make("p", {}, ...content);
const heading = (text: string) => make("h3", {}, text);
const problem = (text: string) => make("p", { class: "problem" }, text);
const rowsOf = (items: readonly Item[]) => items.map(({ address }): Row => [address]);
const endsOf = (links: readonly Link[], end: "from" | "to") =>
  links.map((link): Row => [link[end], words.wayWords(link)]);
const byWay = (links: readonly Link[], wanted: Link["way"]) =>
  links.filter(({ way }) => way === wanted);

export class Panel {
  constructor(
    private readonly model: Model,
    private readonly linkTo: (address: string) => string,
  ) {}

  #link(address: string): Content {
    if (!this.model.has(address)) return address;
    return make("a", { href: this.linkTo(address) }, words.titleOf(this.model.item(address)));
  }

  #list(title: string, rows: readonly Row[], noteClass = ""): HTMLElement[] {
    const list = make("ul", { "aria-label": title });
    for (const [address, note = ""] of rows) {
      const kind = words.markOf(this.model.item(address));
      const small = make("small", { class: noteClass }, note);
      list.append(make("li", {}, mark(kind), this.#link(address), " ", small));
    }
    return [heading(`${title} (${rows.length})`), list];
  }

  #listIfAny(title: string, rows: readonly Row[]): HTMLElement[] {
    return rows.length ? this.#list(title, rows) : [];
  }

  #route(title: string, links: readonly Link[]): HTMLElement {
    const steps: Row[] = [[links[0].from], ...endsOf(links, "to")];
    const items = steps.map(([address, note = ""]) =>
      make("li", {}, this.#link(address), " ", make("small", {}, note)),
    );
    return make("ol", { "aria-label": title }, ...items);
  }

  /** Whether a module is on, and by which fields. Nothing for one that has no switch. */
  #standing(module: Item, subject: string): HTMLElement[] {
    if (isField(module)) return [];
    const switches = words.switchesOf(this.model, module);
    if (!switches.length && !module.off) return [];
    const { address, decidedBy = address } = module;
    return [
      paragraph(
        `${subject} is `,
        make("b", {}, words.standingWord(module)),
        ...switches.flatMap((at, index) => [index ? ", " : ", by ", this.#link(at)]),
        ...(decidedBy === address ? [] : [", the switch of ", this.#link(decidedBy)]),
        module.isUndecided ? ". An input that the switch reads has not been given." : ".",
      ),
    ];
  }

  #reason({ address, off, lifetime }: PageField): HTMLElement[] {
    if (lifetime.kind === "value") return [];
    const title = "Why it is built";
    const route = this.model.reasonFor(address);
    if (off) return [heading(title), paragraph("It is not built while its module is off.")];
    const lead = paragraph(make("small", {}, "Asking for the first of these leads to it."));
    if (route.length) return [heading(title), lead, this.#route(title, route)];
    const isDeferred = this.model
      .neededBy(address)
      .some(({ way }) => way === "lazy" || way === "current");
    const text = isDeferred ? "When it is first called for." : "Only if the program asks for it.";
    return [heading(title), paragraph(text)];
  }

  #field(field: PageField): HTMLElement[] {
    const { model } = this;
    const { address, config, lifetime } = field;
    const cycle = model.cycleThrough(address);
    const users = model.neededBy(address).filter(({ way }) => way !== "when");
    const switched = byWay(model.neededBy(address), "when");
    const [needs, neededBy] = (["needs", "neededBy"] as const).map(
      (direction) => reach(model.data.edges, [address], direction).size,
    );
    return [
      make("h2", {}, address),
      paragraph(describeNode(field), field.perturbed ? ", perturbed" : ""),
      paragraph(make("small", {}, "in ", this.#link(config))),
      ...this.#standing(model.item(config), "Its module"),
      ...field.problems.map(problem),
      ...(cycle.length ? [heading("Cycle"), this.#route("Cycle", cycle)] : []),
      heading("How long it lives"),
      paragraph(mark(lifetime.kind), words.lifetimeSentence(lifetime)),
      ...(cycle.length ? [] : this.#reason(field)),
      ...this.#listIfAny("Turns on or off", this.#withStandings(switched.map(({ from }) => from))),
      ...this.#list("Needs", endsOf(model.needs(address), "to")),
      ...(users.length || !switched.length ? this.#list("Needed by", endsOf(users, "from")) : []),
      ...(needs + neededBy > model.needs(address).length + users.length
        ? [
            heading("Counting indirect ones"),
            paragraph(`It needs ${needs}, and is needed by ${neededBy}.`),
          ]
        : []),
    ];
  }

  #withStandings(modules: readonly string[]): Row[] {
    return modules.map((at) => [at, words.labelOf(this.model, this.model.item(at)).detail]);
  }

  #module(module: PageModule): HTMLElement[] {
    const { model } = this;
    const fields = model.fieldsOf(module.address);
    const others = (linksAt: Model["needs"], end: "from" | "to") =>
      [
        ...groupBy(
          fields.flatMap(({ address }) => linksAt(address)),
          (link) => model.moduleOf(link[end]),
        ),
      ]
        .filter(([other]) => other !== module.address)
        .map(([other, links]): Row => [other, words.counted(links.length, "use")]);
    const children = byWay(model.needs(module.address), "holds").map(({ to }) => to);
    return [
      make("h2", {}, words.titleOf(module)),
      paragraph(`module ${module.name}`),
      ...this.#standing(module, "It"),
      ...this.#listIfAny("Needs", others(model.needs, "to")),
      ...this.#listIfAny("Needed by", others(model.neededBy, "from")),
      ...this.#listIfAny("Holds", this.#withStandings(children)),
      ...this.#listIfAny("Fields", rowsOf(fields)),
    ];
  }

  about(item: Item): HTMLElement[] {
    return isField(item) ? this.#field(item) : this.#module(item);
  }

  summary(): HTMLElement[] {
    const { model } = this;
    const { fields, modules, problems } = model.data;
    const mostNeeded = fields
      .map(({ address }) => ({ address, count: model.neededBy(address).length }))
      .filter(({ count }) => count > 2)
      .sort((a, b) => b.count - a.count)
      .slice(0, 5);
    const addresses = (items: readonly Item[]) => items.map(({ address }) => address);
    return [
      paragraph(
        `${words.counted(fields.length, "field")} in ${words.counted(modules.length, "module")}.`,
      ),
      paragraph(
        make(
          "small",
          {},
          "Select one to see what it needs, what needs it, why it is built and how long it lives.",
        ),
      ),
      ...problems.map(({ address, message, cycle }) =>
        problem(cycle ? message : `${address}: ${message}`),
      ),
      ...this.#listIfAny("With problems", rowsOf(fields.filter(isFaulty))),
      ...this.#listIfAny("Perturbed", rowsOf(fields.filter(({ perturbed }) => perturbed))),
      ...this.#listIfAny("Off", this.#withStandings(addresses(modules.filter(({ off }) => off)))),
      ...this.#listIfAny(
        "Most needed",
        mostNeeded.map(({ address, count }) => [address, `by ${count}`]),
      ),
      ...this.#list("Modules", this.#withStandings(addresses(modules))),
    ];
  }

  found(query: string): HTMLElement[] {
    const rows = search(this.model, query).map((item): Row => [
      item.address,
      isField(item) ? describeNode(item) : `module ${item.name}`,
    ]);
    return this.#list("Found", rows, "below");
  }
}
