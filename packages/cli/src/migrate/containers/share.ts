// The lines by which the old container and the new one ask each other for what they lack.
import { attempt } from "../model.js";
import type { Draft } from "../write/draft.js";
import type { Binding } from "./dialect.js";
import type { Fields } from "./fields.js";
import { tokenOfList } from "./lists.js";
import type { Unit } from "./unit.js";

interface Sharing {
  readonly unit: Unit;
  readonly fields: Fields;
  readonly draft: Draft;
  /** Of the new container. */
  readonly name: string;
  /** The old one. */
  readonly receiver: () => string;
  /** The moved bindings that the old one may be asked for. */
  readonly shared: readonly Binding[];
  /** The fields that hold the members of a list, which other code binds. */
  readonly lists: readonly string[];
}

export interface SharingLines {
  /** Those before the new container is made, and after. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** The config's input for the old container. */
  readonly input?: string;
}

/** A child container has bindings that its parent lacks, so the config must ask the one that asked it. */
function followChildren({ unit, draft, receiver }: Sharing): string[] {
  const { indent: tab, semicolon: end } = draft.style;
  const { type, member } = unit.library.context(draft);
  return [
    "// The config asks the container that asked it, which may be a child.",
    `let asking: ${unit.library.readerType(draft, true)} = ${receiver()}${end}`,
    "function fromConfig<T>(read: () => T) {",
    `${tab}return (asker: ${type}): T => {`,
    `${tab}${tab}const outer = asking${end}`,
    `${tab}${tab}asking = asker${member}${end}`,
    `${tab}${tab}try {`,
    `${tab}${tab}${tab}return read()${end}`,
    `${tab}${tab}} finally {`,
    `${tab}${tab}${tab}asking = outer${end}`,
    `${tab}${tab}}`,
    `${tab}}${end}`,
    "}",
  ];
}

export function sharingLines(sharing: Sharing): SharingLines {
  const { unit, fields, draft, name, receiver, shared, lists } = sharing;
  const reads = shared.map(
    (binding) => `() => ${name}.config.${attempt(binding, () => fields.fieldOf(binding))}`,
  );
  const { hasChildren } = unit.places.found;
  const isFollowed = hasChildren && !!fields.reader && shared.length + lists.length > 0;
  const lines = shared.map(
    (binding, at) =>
      attempt(binding, () => {
        const isFresh =
          !binding.isSingleton &&
          binding.recipe?.kind !== "value" &&
          unit.defaults?.isSingleton !== false;
        const factory = isFollowed ? `fromConfig(${reads[at]})` : reads[at];
        const more = { name: binding.name?.write(draft), isFresh };
        return (
          unit.library.share(receiver(), binding.token.write(draft), factory, more) +
          draft.style.semicolon
        );
      }) ?? "",
  );
  for (const field of lists) {
    const factory = `() => ${name}.config.${field}${isFollowed ? ".map(fromConfig)" : ""}`;
    const token = tokenOfList(fields.config, field, draft.style.quote);
    lines.push(
      unit.library.share(receiver(), token, factory, { isFresh: true }) + draft.style.semicolon,
    );
  }
  const comment = `// ${unit.places.dialect.name} gets these from the config. Remove each when nothing asks for it here.`;
  const old = () => (hasChildren ? `() => ${isFollowed ? "asking" : receiver()}` : receiver());
  return {
    before: isFollowed ? followChildren(sharing) : [],
    after: lines.length ? ["", comment, ...lines] : [],
    input: fields.reader && `${fields.reader}: ${old()}`,
  };
}
