import { describeNode, marksOf } from "../../../../inspect/src/labels.js";
import { isField, type Item, type Model } from "./model.js";
import { lifetimeTag, shortNameOf, titleOf } from "./words.js";

/** All that an item can be found by. */
function textOf(model: Model, item: Item): string {
  if (!isField(item)) return `${item.address} ${item.name} module ${item.off ? "off" : ""}`;
  const { address, config, lifetime } = item;
  const owner = model.item(config);
  const words = [
    address,
    describeNode(item),
    lifetime.kind,
    lifetimeTag(lifetime),
    ...marksOf(item),
  ];
  return [...words, isField(owner) ? "" : owner.name].join(" ");
}

/** The items that have every word of the query. Names come before classes, and whole matches before parts. */
export function search(model: Model, query: string): Item[] {
  const wanted = query.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const rankOf = (item: Item) => {
    const [address, name, type] = [
      titleOf(item),
      shortNameOf(item),
      isField(item) ? (item.target ?? "") : item.name,
    ].map((text) => text.toLowerCase());
    return [
      address === wanted,
      name === wanted,
      type === wanted,
      name.startsWith(wanted),
      name.includes(wanted),
      address.includes(wanted),
      type.includes(wanted),
      true,
    ].indexOf(true);
  };
  return [...model.data.fields, ...model.data.modules]
    .filter((item) => words.every((word) => textOf(model, item).toLowerCase().includes(word)))
    .map((item) => ({ item, rank: rankOf(item) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
