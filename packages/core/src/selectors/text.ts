// What a selector's source says. A text that only arranges refs and literals can do nothing else, so
// reading it gives what running it would, at a fraction of the cost.

const HEAD = /^\(?([\w$]*)\)?\s*=>\s*/;
const LIST = /^\(?([\w$]*)\)?\s*=>\s*\[\s*(?:(?:\1|this)(?:\.[A-Za-z_]\w*)+\s*(?:,\s*|(?=\])))+\]$/;
const LITERAL =
  /^\(?([\w$]*)\)?\s*=>\s*(?![\s{])(?:\(\{|\}\)|[\s[\]{},]|\w+:|(?:(?:\1|this)(?:\.[A-Za-z_]\w*)+|-?\d+(?:\.\d+)?|true|false|null|"[\w -]*")(?=\s*(?:[,\]}]|$)))+$/;
/** Indexing, calls, holes and `then` pass the pattern above, but are not mere arranging. */
const NOT_LITERAL = /[\]})]\s*[[(]|[[,]\s*,|\.then\b/;

/** Matches each ref in a literal's text. */
export const REF = /[A-Za-z_$][\w$]*\.[\w.]+/g;
const PATH = /(?<=\.)[A-Za-z_][\w.]*/g;

export interface Literal {
  /** The dotted path of each ref, in order. */
  readonly paths: readonly string[];
  /** The expression that the selector returns. */
  readonly body: string;
  /** It is one ref, or a list of refs and nothing else. */
  readonly form: "ref" | "list" | undefined;
}

/** Reads a text such as `(c) => [c.a, { db: c.infra.db, retries: 3 }]`. */
export function literalOf(text: string): Literal | undefined {
  const isList = LIST.test(text);
  if (!(isList || LITERAL.test(text)) || NOT_LITERAL.test(text)) return undefined;
  const paths = text.match(PATH) ?? [];
  const body = text.replace(HEAD, "");
  return {
    paths,
    body,
    form: isList ? "list" : paths.length && /^[\w$]/.test(body) ? "ref" : undefined,
  };
}

/** The name that an arrow function gives its `c`, if it does. */
export const parameterOf = (text: string): string | undefined => HEAD.exec(text)?.[1];

const PLAIN_READ = /[[,:]\s*[\w$]+(?:\.[\w$]+)+(?=\s*[,\]}])/g;

/** The reads that stand alone in an array or object, where nothing can test them. */
export function countPlainReads(text: string): number {
  const root = `${parameterOf(text) || "this"}.`;
  return (text.match(PLAIN_READ) ?? []).filter((read) => read.slice(1).trimStart().startsWith(root))
    .length;
}

/** Whether `count` such reads are all that a selector does with its `c` or `this`, in its callbacks too. */
export function onlyReadsPlainly(text: string, count: number): boolean {
  const name = parameterOf(text);
  const mentions = text.match(/[\w$]+/g)?.filter((word) => word === (name || "this"));
  return mentions?.length === count + (name ? 1 : 0) && countPlainReads(text) === count;
}

/** The start of a call to a helper, as it is written or as a compiler imports it. */
const HELPER =
  /(?:\.\.\.)?(?:\(0, *)?(?:[\w$]+\.)*(?:pick|(?:lazy|current)(?:\.async)?|all)\)?\(([^()]*)\)/g;

/** Whether a selector is a literal, but for `count` calls of pick, lazy, current or a group's `all`. */
export function onlyCallsHelpers(text: string, count: number): boolean {
  const root = parameterOf(text) || "this";
  let calls = 0;
  const rest = text.replace(HELPER, (_, args: string) => {
    calls++;
    return `[${args.replace(/^[\w$]+(?=,)/, (name) => (name === root ? "0" : name))}]`;
  });
  return calls === count && !!literalOf(rest);
}

/** Whether a selector may pick one thing or another. */
export const hasChoice = (text: string): boolean => /\?[^.]|\|\||&&|\b(if|switch)\b/.test(text);

const OPERAND = /(["'`])(.*?)\1|(?<![\w$.])(-?\d[\d.e]*|true|false|!0|!1)/g;

/** The strings, numbers and booleans that a function may compare something with. */
export function operandsIn(text: string): unknown[] {
  if (!/[!=]=|\bswitch\b|\.(includes|has)\(/.test(text)) return [];
  return Array.from(text.matchAll(OPERAND), ([word, quote, quoted]) =>
    quote ? quoted : /^[-\d]/.test(word) ? +word : /^(t|!0)/.test(word),
  );
}

const NOT_CODE = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\])*\1/g;

/** A function's text without its comments, and with 0 for each string. */
export const codeOf = (text: string) =>
  text.replace(NOT_CODE, (found) =>
    found[0] === "/" ? " " : (found.match(/(?<=\$)\{.*?\}/g)?.join() ?? "0"),
  );
