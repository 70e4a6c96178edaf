// What the page calls things.
import { describeNode, isFaulty, marksOf, nameOf } from "../../../../inspect/src/labels.js";
import type { Lifetime, PageModule } from "../facts.js";
import { isField, type Item, type Link, type Model } from "./model.js";

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** The root has no address, so it goes by its class. */
export const titleOf = (item: Item): string => item.address || (isField(item) ? "" : item.name);

export const shortNameOf = (item: Item): string =>
  isField(item) ? nameOf(item) : titleOf(item).slice(item.address.lastIndexOf(".") + 1);

export const markOf = (item: Item): string => (isField(item) ? item.lifetime.kind : "module");

export const lifetimeTag = ({ kind, scope = "request" }: Lifetime): string =>
  kind === "scoped" ? `per ${scope}` : kind === "prototype" ? "per use" : "";

export function lifetimeSentence({ kind, scope, isInherited }: Lifetime): string {
  const sentence = {
    value: "The same for the whole application.",
    singleton: "One for the whole application.",
    scoped:
      scope === undefined
        ? "One for each request, job or other scope that has no name."
        : `One for each ${scope}: it lives in the scope "${scope}".`,
    prototype: "A new one for each use.",
  }[kind];
  return isInherited
    ? `${sentence} It hands on other fields, and none has a shorter life.`
    : sentence;
}

export function wayWords({ way, branches = [] }: Link): string {
  const names = branches.map((name) => JSON.stringify(name)).join(", ");
  const words = [(way === "lazy" || way === "current") && way, names && `select branch ${names}`];
  return words.filter(Boolean).join(", ");
}

export const standingWord = ({ off, isUndecided }: PageModule): string =>
  off ? "off" : isUndecided ? "undecided" : "on";

/** The fields that decide whether a module is on. */
export function switchesOf(model: Model, { address, decidedBy = address }: PageModule) {
  const decider = model.item(decidedBy);
  return (!isField(decider) && decider.when) || [];
}

export interface Label {
  readonly prefix: string;
  readonly name: string;
  readonly detail: string;
  readonly tag: string;
  /** The classes that style its box. */
  readonly classes: readonly string[];
}

export function labelOf(model: Model, item: Item): Label {
  const name = shortNameOf(item);
  const prefix = titleOf(item).slice(0, -name.length);
  const fields = isField(item) ? [item] : model.fieldsOf(item.address);
  const [isPerturbed, hasFault] = [
    fields.some(({ perturbed }) => perturbed),
    fields.some(isFaulty),
  ];
  const classes = [
    markOf(item),
    item.off && "off",
    isPerturbed && "perturbed",
    hasFault && "fault",
  ];
  const label = { prefix, name, classes: classes.filter((one) => typeof one === "string") };
  if (isField(item)) {
    const isPlainMaker = item.kind === item.lifetime.kind && item.target;
    const detail = isPlainMaker
      ? `${item.async ? "async " : ""}${item.target}`
      : describeNode(item);
    const tag = [lifetimeTag(item.lifetime), ...marksOf(item)].filter(Boolean).join(", ");
    return { ...label, detail, tag };
  }
  const children = model.needs(item.address).filter(({ way }) => way === "holds");
  const size = fields.length ? counted(fields.length, "field") : counted(children.length, "module");
  const switches = switchesOf(model, item);
  const detail = switches.length ? `${standingWord(item)}, by ${switches.join(", ")}` : size;
  return { ...label, detail, tag: hasFault ? "problem" : isPerturbed ? "perturbed" : "" };
}
