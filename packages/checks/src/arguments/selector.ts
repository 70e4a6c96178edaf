// Writes a spec's selector: its list, and its way of reading the config.
import type { FunctionLikeDeclaration, Node, ObjectBindingPattern } from "typescript";
import { ts } from "../compiler.js";
import { rewriteList, type Item } from "../edit/list.js";
import { Obstacle } from "../edit/names.js";
import { replacing, type Edit, type Subject } from "../finding.js";
import { ancestorsOf, isFunction, textOfName, walk } from "../syntax.js";
import { pathOf } from "./given.js";
import { isDecorated, type Site } from "./sites.js";
import { pathText } from "./supply.js";

function mentions(node: Node, name: string): boolean {
  let isFound = false;
  walk(node, (inner) => void (isFound ||= ts.isIdentifier(inner) && inner.text === name));
  return isFound;
}

export class SelectorWriter {
  /** The parameter to give a selector that had none. */
  #parameter = "";
  readonly #bindings = new Set<string>();

  constructor(
    readonly subject: Subject,
    readonly site: Site,
  ) {}

  readonly refTo = (path: readonly string[]): string => {
    const { code, member, call } = this.site;
    const own = code?.parameters[0]?.name;
    if (own && ts.isObjectBindingPattern(own))
      return this.#bind(own, path[0]) + pathText(path.slice(1));
    const isPlain = member && !isDecorated(member) && (!code || ts.isArrowFunction(code));
    const outer = ancestorsOf(call)
      .filter(isFunction)
      .flatMap(({ parameters }) => parameters[0]?.name ?? [])
      .find((name) => ts.isIdentifier(name) && pathOf(this.subject.checker, name));
    const root = (own ?? outer)?.getText() ?? (isPlain ? "this" : undefined);
    if (!root)
      this.#parameter =
        ["c", "config", "refs"].find((name) => !code || !mentions(code, name)) ?? "c_";
    return (root ?? this.#parameter) + pathText(path);
  };

  #bind({ elements }: ObjectBindingPattern, key: string): string {
    const bound = elements.find((each) => textOfName(each.propertyName ?? each.name) === key);
    if (bound && ts.isIdentifier(bound.name)) return bound.name.text;
    if (bound || pathText([key]) !== `.${key}` || (this.site.code && mentions(this.site.code, key)))
      throw new Obstacle(`The selector cannot take "${key}" by that name. Write it as (c) => […].`);
    this.#bindings.add(key);
    return key;
  }

  /** Keeps the names in step with what the list reads, so that none is left unused. */
  #parameterEdits(code: FunctionLikeDeclaration, items: readonly Item[]): Edit[] {
    const { file } = this.subject;
    const [first] = code.parameters;
    const at = code.parameters.pos;
    if (!first) return this.#parameter ? [{ start: at, end: at, text: this.#parameter }] : [];
    const block = code.body && ts.isBlock(code.body) ? code.body.getText() : "";
    const text = [block, ...items.map((item) => item.text ?? item.old?.getText())].join();
    const words = new Set(text.match(/(?<![^.]\.)[\p{ID_Continue}$]+/gu));
    const isUsed = (name: Node) => !ts.isIdentifier(name) || words.has(name.text);
    if (!ts.isObjectBindingPattern(first.name))
      return isUsed(first.name) ? [] : [replacing(first, file.text[at - 1] === "(" ? "" : "()")];
    const { elements } = first.name;
    const kept = elements.filter(({ name }) => isUsed(name)).map((old) => ({ old }));
    const added = [...this.#bindings].map((name) => ({ text: name }));
    const hasRest = kept.at(-1)?.old.dotDotDotToken;
    return [rewriteList(file, elements, hasRest ? [...added, ...kept] : [...kept, ...added])];
  }

  editsFor(items: readonly Item[]): Edit[] {
    const { call, code, list, selector } = this.site;
    if (code && list)
      return [
        ...this.#parameterEdits(code, items),
        rewriteList(this.subject.file, list.elements, items),
      ];
    const text = `(${this.#parameter}) => [${items.map((item) => item.text).join(", ")}]`;
    if (selector) return [replacing(selector, text)];
    const at = call.arguments.at(-1)?.end ?? call.arguments.pos;
    return [{ start: at, end: at, text: call.arguments.length ? `, ${text}` : text }];
  }
}
