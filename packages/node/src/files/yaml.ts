// js-yaml parses. The entries are made here from its events, which alone keep lines and spellings.
import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import { yamlParser } from "../parsers.js";
import {
  integerLeaf,
  isLeaf,
  isList,
  isTable,
  isVoid,
  MAX_DEPTH,
  textLeaf,
  type Entry,
  type Table,
} from "./entry.js";
import type { SourceText } from "./source-text.js";

/** What aliases may repeat in all, counted as the text of each key and value, and one for each. */
const MAX_REPEATED = 1_000_000;

const QUOTE = "If it is text, put it in quotes.";
const TEXT_TAGS = /^(!|!!str)$/;
const KNOWN_TAGS = /^(!|!!(str|int|float|bool|null|map|seq|merge))?$/;

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

interface Anchored {
  readonly entry: Entry;
  readonly size: number;
  readonly height: number;
}

class YamlReader {
  readonly #yaml = yamlParser();
  readonly #anchors = new Map<string, Anchored>();
  readonly #source: SourceText;
  readonly #events: readonly Event[];
  #next = 0;
  /** Of the last event that had one: an empty value has none. */
  #offset = 0;
  #size = 0;
  #repeated = 0;
  #deepest = 0;

  constructor(source: SourceText, events: readonly Event[]) {
    this.#source = source;
    this.#events = events;
  }

  document(): Entry | undefined {
    let found: Entry | undefined;
    while (this.#next < this.#events.length) {
      this.#next++;
      const entry = this.#node(1);
      this.#next++;
      if (isVoid(entry)) continue;
      if (found) this.#refuse("is in a second YAML document. Give each its own file.");
      found = entry;
    }
    return found;
  }

  #refuse(message: string): never {
    this.#source.refuse(this.#offset, message);
  }

  #takeEnd(): boolean {
    const isEnd = this.#events[this.#next].type === this.#yaml.EVENT_ID.POP;
    if (isEnd) this.#next++;
    return isEnd;
  }

  #reach(depth: number): void {
    this.#source.checkDepth(depth);
    this.#deepest = Math.max(this.#deepest, depth);
  }

  #node(depth: number): Entry {
    const event = this.#events[this.#next++] as NodeEvent | AliasEvent; // callers take the other two
    const { EVENT_ID } = this.#yaml;
    const { text } = this.#source;
    const anchor = event.anchorStart < 0 ? "" : text.slice(event.anchorStart, event.anchorEnd);
    this.#offset = Math.max(this.#offset, event.anchorStart);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor, depth);

    const start = event.type === EVENT_ID.SCALAR ? event.valueStart : event.start;
    const tag = event.tagStart < 0 ? "" : text.slice(event.tagStart, event.tagEnd);
    if (!KNOWN_TAGS.test(tag)) {
      this.#source.refuse(event.tagStart, `has a YAML tag that settings do not take. ${QUOTE}`);
    }
    this.#offset = Math.max(this.#offset, start);
    const place = this.#source.placeAt(this.#offset);
    const [sizeBefore, deepestBefore] = [this.#size++, this.#deepest];
    this.#deepest = depth - 1;
    // An alias inside it must not find an earlier anchor of this name.
    this.#anchors.delete(anchor);
    let entry: Entry;
    if (event.type === EVENT_ID.SCALAR) entry = this.#scalar(event, tag, place);
    else {
      this.#reach(depth);
      entry =
        event.type === EVENT_ID.SEQUENCE ? this.#list(place, depth) : this.#table(place, depth);
    }
    if (anchor && !this.#anchors.has(anchor)) {
      const height = this.#deepest - (depth - 1);
      this.#anchors.set(anchor, { entry, size: this.#size - sizeBefore, height });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return entry;
  }

  #alias(name: string, depth: number): Entry {
    const { entry, size, height } =
      this.#anchors.get(name) ??
      this.#refuse(`has an alias (*) with no finished anchor (&) before it. ${QUOTE}`);
    this.#reach(depth - 1 + height);
    this.#size += size;
    this.#repeated += size;
    if (this.#repeated > MAX_REPEATED) {
      this.#refuse("has aliases that repeat more than a million characters in all. Use fewer.");
    }
    return entry;
  }

  #scalar(event: ScalarEvent, tag: string, place: string): Entry {
    const { CORE_SCHEMA, getScalarValue, SCALAR_STYLE } = this.#yaml;
    const text = getScalarValue(this.#source.text, event);
    this.#size += text.length;
    const isText = tag ? TEXT_TAGS.test(tag) : event.style !== SCALAR_STYLE.PLAIN;
    if (isText) return textLeaf(place, text);
    if (!text) return { place, value: undefined };
    if (/^([-+]?\d+|0x[\da-fA-F]+|0o[0-7]+)$/.test(text)) {
      return integerLeaf(place, text, BigInt(text));
    }
    const { value } = CORE_SCHEMA.resolveImplicitScalarTag(text);
    return value === null ? { place, value } : { place, text, value };
  }

  #list(place: string, depth: number): Entry {
    const items: Entry[] = [];
    while (!this.#takeEnd()) {
      const item = this.#node(depth + 1);
      items.push(isVoid(item) ? { place: item.place, value: null } : item);
    }
    return { place, items };
  }

  #table(place: string, depth: number): Table {
    const table: Table = { place, members: new Map() };
    const merges: Table = { place, members: new Map() };
    while (!this.#takeEnd()) {
      const event = this.#events[this.#next];
      const key = this.#node(depth + 1);
      if (!isLeaf(key)) this.#refuse(`has a list or a map as a key. ${QUOTE}`);
      const offset = this.#offset;
      const isMerge =
        key.text === "<<" && "style" in event && event.style === this.#yaml.SCALAR_STYLE.PLAIN;
      const name = key.text ?? (key.value === null ? "null" : "");
      this.#source.add(isMerge ? merges : table, name, offset, this.#node(depth + 1));
    }
    for (const merge of merges.members.values()) {
      // A table's own keys win, and then the earlier of a list.
      for (const from of isList(merge) ? merge.items : [merge]) {
        if (!isTable(from)) this.#refuse("ends a map whose << merges what is no map.");
        for (const [key, member] of from.members) {
          if (!table.members.has(key)) table.members.set(key, member);
        }
      }
    }
    return table;
  }
}

export function readYaml(source: SourceText): Entry | undefined {
  const { parseEvents, YAMLException } = yamlParser();
  let events: Event[];
  try {
    events = parseEvents(source.text, { maxDepth: 2 * MAX_DEPTH });
  } catch (thrown) {
    if (!(thrown instanceof YAMLException)) throw thrown;
    const { reason, mark } = thrown;
    if (reason.includes("maxDepth")) source.refuseDepth();
    // Of its reasons, only those about tags quote the text.
    const why = /\btag\b/.test(reason)
      ? `A ! begins a tag. ${QUOTE}`
      : `${reason[0].toUpperCase()}${reason.slice(1)}.`;
    source.refuseSyntax("YAML", mark?.position ?? 0, why);
  }
  return new YamlReader(source, events).document();
}
