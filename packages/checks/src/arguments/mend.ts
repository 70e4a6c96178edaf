// Brings a selector into line with its target's parameters.
import type { Node, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import type { Item } from "../edit/list.js";
import { Obstacle } from "../edit/names.js";
import type { Subject } from "../finding.js";
import { quoted } from "../syntax.js";
import { align, FITS, NAMED_LIKE_IT, NO_FIT, OF_ITS_TYPE } from "./align.js";
import { mendBundle, spareKeys } from "./bundle.js";
import { addressOf, signaturesOf } from "./fields.js";
import { fits, meets, type Given } from "./given.js";
import {
  descendsFrom,
  isAnything,
  isBundle,
  isClassType,
  isNamedLike,
  isOfType,
} from "./kinship.js";
import { describeNeed, membersOf, type Need, type Parameters } from "./needs.js";
import { givenAt, isInLine } from "./project.js";
import { SelectorWriter } from "./selector.js";
import { nameOfTarget, type Site } from "./sites.js";
import { Supplier, type Mend, type Wiring } from "./supply.js";

export interface Verdict {
  /** What is wrong, in a sentence. */
  readonly fault: string;
  readonly mend?: Mend;
  /** Why there is no mend. */
  readonly obstacle?: string;
}

export const isNamedFor = (
  checker: TypeChecker,
  { name = "", field }: Given,
  need: Need,
): boolean =>
  [name, field ? addressOf(field) : ""].some((each) =>
    isNamedLike(checker, each, need.name, need.type),
  );

function scoreOf(checker: TypeChecker, given: Given, need: Need, isOnlyPair: boolean): number {
  const { members, type, provided } = given;
  if (members && isBundle(checker, need.type)) {
    if (isOnlyPair || membersOf(checker, need.type).some(({ name }) => members.has(name)))
      return OF_ITS_TYPE;
  }
  if (!meets(checker, given, need)) return NO_FIT;
  if (need.token && need.token.key === provided?.token.key) return NAMED_LIKE_IT;
  if (isNamedFor(checker, given, need)) return NAMED_LIKE_IT;
  if (!type || isAnything(need.type) || isAnything(type)) return FITS;
  const wanted = checker.getNonNullableType(need.type);
  if (need.isGeneric) return descendsFrom(checker, type, wanted) ? OF_ITS_TYPE : FITS;
  if (isOfType(checker, type, need.type)) return OF_ITS_TYPE;
  // Another class that happens to have the same members was not written for this parameter.
  return isClassType(type) && isClassType(wanted) && !wanted.getProperties().length ? NO_FIT : FITS;
}

const isReference = ({ field, provided, isDangling }: Given) => !!(field ?? provided ?? isDangling);
const joined = (parts: readonly string[]) => new Intl.ListFormat("en").format(parts);

/** The pairing of one spec's arguments with its target's parameters. */
class Pairing {
  readonly kept = new Map<Need, Given>();
  readonly further: Given[];
  readonly dropped: Given[];
  /** The parameters up to the last that must have an argument. */
  readonly wanted: readonly Need[];
  readonly doubt?: string;

  constructor(
    readonly checker: TypeChecker,
    readonly args: readonly Given[],
    { needs, rest }: Parameters,
  ) {
    const isOnlyPair = args.length === 1 && needs.length === 1;
    const { argumentOf, doubtful } = align(
      args.map((given) => needs.map((need) => scoreOf(checker, given, need, isOnlyPair))),
    );
    for (const [parameter, argument] of argumentOf) this.kept.set(needs[parameter], args[argument]);
    const loose = args.filter((given) => ![...this.kept.values()].includes(given));
    this.further = loose.filter((given) => rest && fits(checker, given, rest));
    this.dropped = loose.filter((given) => !this.further.includes(given));
    // An optional parameter that was given a new type still wants an argument.
    const firm = needs.map((need) =>
      !this.kept.has(need) && this.dropped.some((given) => isNamedFor(checker, given, need))
        ? { ...need, isOptional: false }
        : need,
    );
    const last = firm.findLastIndex((need) => !need.isOptional || this.kept.has(need));
    this.wanted = this.further.length ? firm : firm.slice(0, last + 1);

    if (doubtful.length) {
      const which = [...new Set(doubtful.map(([at]) => quoted(args[at].node)))];
      const where = [...new Set(doubtful.map(([, at]) => describeNeed(checker, needs[at])))];
      this.doubt = `Nothing says how to pair ${joined(which)} with ${joined(where)}.`;
    }
    // Something that the user wrote out may only have a slip in it, and must not be lost.
    for (const given of this.dropped.filter((each) => !isReference(each))) {
      const isSimple = ts.isLiteralExpression(given.node);
      const free = needs.find(
        (need, at) =>
          !this.kept.has(need) && (isSimple ? need.isOptional && at === args.indexOf(given) : true),
      );
      if (free)
        this.doubt ??= `${quoted(given.node)} may be meant for ${describeNeed(checker, free)}, which it does not fit.`;
    }
  }

  needsMending(need: Need): boolean {
    const given = this.kept.get(need);
    const { checker } = this;
    return (
      !!given?.members && (!meets(checker, given, need) || !!spareKeys(checker, given, need).length)
    );
  }

  faultOf(target: string): string {
    const { checker } = this;
    if (this.doubt)
      return `The arguments do not match the parameters of ${target.replace(/^The /, "the ")}.`;
    const lacking = this.wanted.filter((need) => !this.kept.has(need));
    const spare = this.dropped.map(({ node }) => quoted(node));
    for (const [need, given] of this.kept) {
      if (!this.needsMending(need)) continue;
      spare.push(...spareKeys(checker, given, need).map((key) => `"${key}"`));
      lacking.push(
        ...membersOf(checker, need.type).filter(({ name, type, isOptional }) => {
          const member = given.members?.get(name);
          return member ? !fits(checker, member, type) : !isOptional;
        }),
      );
    }
    const faults = [
      ...(lacking.length
        ? [`needs ${joined(lacking.map((need) => describeNeed(checker, need)))}`]
        : []),
      ...(spare.length ? [`does not take ${joined(spare)}`] : []),
    ];
    return `${target} ${faults.join(", and ") || "takes its arguments in another order"}.`;
  }
}

/** What would bring these arguments into line. It does not ask whether the compiler minds them. */
export function mendOf(
  subject: Subject,
  site: Site,
  args: readonly Given[],
  parameters: Parameters,
): Verdict {
  const pairing = new Pairing(subject.checker, args, parameters);
  const fault = pairing.faultOf(nameOfTarget(site));
  if (pairing.doubt) return { fault, obstacle: pairing.doubt };
  const supplier = new Supplier(subject, site);
  const writer = new SelectorWriter(subject, site);
  const kept = [...pairing.kept.values()];
  const wiring: Wiring = { refTo: writer.refTo, lifetime: site.lifetime, kept, taken: [] };
  const elementOf = ({ node }: Given): Node =>
    ts.findAncestor(node, ({ parent }) => parent === site.list) ?? node;

  const obstacles: string[] = [];
  const items = pairing.wanted.flatMap((need, at): Item[] => {
    const given = pairing.kept.get(need);
    try {
      if (!given) {
        const text = supplier.argumentFor(need, wiring);
        // A replacement keeps the comments of what it replaces.
        return [pairing.dropped.includes(args[at]) ? { old: elementOf(args[at]), text } : { text }];
      }
      const old = elementOf(given);
      if (!pairing.needsMending(need)) return [{ old }];
      const text = mendBundle(supplier, given, need, wiring);
      return [{ old, text: old.getText().replace(given.node.getText(), () => text) }];
    } catch (thrown) {
      if (!(thrown instanceof Obstacle)) throw thrown;
      obstacles.push(thrown.message);
      return [];
    }
  });
  if (obstacles.length) return { fault, obstacle: obstacles.join(" ") };
  const further = pairing.further.map((given) => ({ old: elementOf(given) }));
  return { fault, mend: supplier.finish(writer.editsFor([...items, ...further])) };
}

/** Whether the compiler refuses a spec's target or selector. It checks the whole file, so ask last. */
function isRefused({ program, file }: Subject, { target, selector }: Site): boolean {
  return program
    .getSemanticDiagnostics(file)
    .some(({ start = -1 }) =>
      [target, selector].some((node) => node && start >= node.getStart() && start < node.end),
    );
}

/** What is wrong with a spec's arguments, if anything. */
export function verdictOn(subject: Subject, site: Site): Verdict | undefined {
  const { checker, program } = subject;
  const [args, { parameters }] = [givenAt(checker, site), site];
  const signatures = signaturesOf(checker, site.target);
  const leave = (obstacle: string) => ({
    fault: `The compiler refuses the arguments of ${nameOfTarget(site).replace(/^The /, "the ")}.`,
    obstacle,
  });
  if (!args || !parameters) {
    if (!signatures.length || !isRefused(subject, site)) return undefined;
    return leave(
      args ? "Its parameters are not one plain list." : "The selector is not one plain list.",
    );
  }
  const hasSpare =
    args.length === 1 &&
    parameters.needs.length === 1 &&
    spareKeys(checker, args[0], parameters.needs[0]).length;
  if (isInLine(checker, site) ? !hasSpare : !isRefused(subject, site)) return undefined;
  const files = [subject.file, signatures[0].declaration?.getSourceFile() ?? subject.file];
  if (files.some((file) => program.getSyntacticDiagnostics(file).length))
    return leave("Its file, or this one, has a syntax error.");
  return mendOf(subject, site, args, parameters);
}
