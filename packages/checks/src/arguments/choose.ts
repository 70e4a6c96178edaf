// The rules that find the one field for a parameter.
import type { TypeChecker } from "typescript";
import type { Subject } from "../finding.js";
import { fieldsFor, isGiven, type Candidate } from "./candidates.js";
import { addressOf, nameOf, type Field } from "./fields.js";
import { isNamedLike, isOfType, isVague } from "./kinship.js";
import type { Need } from "./needs.js";
import { surveyOf, usesIn, type Use } from "./project.js";
import type { Place } from "./sites.js";
import { tokenProvidedBy } from "./tokens.js";

export interface Choice {
  readonly chosen?: Candidate;
  readonly candidates: readonly Candidate[];
  /** The fields of the type that need the very field that is being wired. */
  readonly circular: readonly Field[];
}

const only = <Item>(items: readonly Item[]) => (items.length === 1 ? items[0] : undefined);

const originOf = (field: Field | undefined) => (field?.holder ?? field)?.declaration;

function nearest(candidates: readonly Candidate[]): readonly Candidate[] {
  const depthOf = ({ field }: Candidate) => (field?.holder ?? field)?.path.length ?? 1;
  const least = Math.min(...candidates.map(depthOf));
  return candidates.filter((each) => depthOf(each) === least);
}

class Chooser {
  readonly checker: TypeChecker;

  constructor(
    readonly subject: Subject,
    readonly place: Place,
    readonly need: Need,
  ) {
    this.checker = subject.checker;
  }

  /** What other specs pass for a parameter of this type. */
  #precedents(): Use[] {
    const { checker, need, place } = this;
    const type = checker.getNonNullableType(need.type);
    return usesIn(checker, this.subject.program).filter((use) => {
      if (use.site.call === place.call) return false;
      const other = checker.getNonNullableType(use.need.type);
      return (
        other === type ||
        (other.symbol === type.symbol &&
          isOfType(checker, other, type) &&
          isOfType(checker, type, other))
      );
    });
  }

  /** What this config's other specs take from inside a field, as in `c.settings.redis`. */
  members(): Field[] {
    if (isVague(this.checker, this.need.type)) return [];
    return this.#precedents().flatMap(({ site, given: { field } }) =>
      site.config === this.place.config && field?.holder ? field : [],
    );
  }

  #isPassedIn({ site, given }: Use, candidate: Candidate): boolean {
    if (site.config === this.place.config || given.provided) return isGiven(given, candidate);
    const { field } = candidate;
    return (
      !!field &&
      !!given.field &&
      originOf(given.field) === originOf(field) &&
      nameOf(given.field) === nameOf(field)
    );
  }

  /** The candidate that all of these uses pass, if they pass any. Those of this config come first. */
  #agreedOn(uses: readonly Use[], candidates: readonly Candidate[]) {
    const passedIn = (some: readonly Use[]) =>
      candidates.filter((each) => some.some((use) => this.#isPassedIn(use, each)));
    const here = passedIn(uses.filter(({ site }) => site.config === this.place.config));
    const anywhere = passedIn(uses);
    const areOneField = anywhere.every(
      ({ field }) => field && originOf(field) === originOf(anywhere[0].field),
    );
    return only(anywhere) ?? (areOneField ? only(here) : undefined);
  }

  #named(candidates: readonly Candidate[], name: string): Candidate[] {
    const isLike = (each: string) => isNamedLike(this.checker, each, name, this.need.type);
    return candidates.filter(({ field, spec }) =>
      field
        ? [nameOf(field), addressOf(field)].some(isLike)
        : isLike(tokenProvidedBy(this.checker, spec)?.name ?? ""),
    );
  }

  /** In a Nest module, what Nest supplies to other specs for this type competes with the fields. */
  #providedElsewhere(fields: readonly Candidate[]): Candidate[] {
    if (!isInNest(this.subject, this.place) || fields.some(({ token }) => !token)) return [];
    const found = new Map<string, Candidate>();
    for (const { provided } of this.#precedents().map(({ given }) => given)) {
      const token = provided?.token.key;
      if (token && !fields.some((each) => each.token === token))
        found.set(token, { spec: provided.spec, token });
    }
    return [...found.values()];
  }

  /** A decorator on the parameter outranks every other rule. */
  #byToken(candidates: readonly Candidate[]): Candidate | undefined {
    const { token } = this.need;
    if (!token) return undefined;
    const { exposures } = surveyOf(this.checker, this.subject.program);
    const exposed = exposures.find(
      (each) => each.config === this.place.config && each.token === token.key,
    );
    const bound = candidates.filter(
      (each) =>
        each.token === token.key || (each.field && addressOf(each.field) === exposed?.address),
    );
    const alike = this.#precedents().filter(({ need }) => need.token?.key === token.key);
    const unbound = candidates.filter((each) => !each.token);
    return (
      only(nearest(bound)) ??
      this.#agreedOn(alike, candidates) ??
      only(nearest(this.#named(unbound, token.name)))
    );
  }

  among(fields: readonly Candidate[]): Pick<Choice, "chosen" | "candidates"> {
    const { checker, need } = this;
    const isTold = !isVague(checker, need.type);
    const all = [...fields, ...(isTold || need.token ? this.#providedElsewhere(fields) : [])];
    const bound = this.#byToken(all);
    if (bound || (asksForOtherToken(checker, need) && isInNest(this.subject, this.place)))
      return { chosen: bound, candidates: all };
    if (!isTold) return { chosen: only(nearest(this.#named(all, need.name))), candidates: all };
    const candidates = nearest(all);
    const named = this.#named(candidates, need.name);
    const chosen = only(candidates) ?? only(named);
    if (chosen || !candidates.length) return { chosen, candidates };
    const left = named.length ? named : candidates;
    // What one candidate wraps, or stands for, is no example for their users.
    const uses = this.#precedents().filter(
      ({ site }) => !fields.some(({ field }) => field?.spec === site.call),
    );
    // A `provided(…)` also goes by the names of the parameters that it is passed to.
    const namesakes = uses.filter((use) => use.given.provided && use.need.name === need.name);
    return { chosen: this.#agreedOn(namesakes, left) ?? this.#agreedOn(uses, left), candidates };
  }
}

export const isInNest = ({ checker, program }: Subject, { config }: Place): boolean =>
  surveyOf(checker, program).inNest.has(config);

/** Whether a parameter's decorator asks for something other than the class that is its type. */
export function asksForOtherToken(checker: TypeChecker, { token, type }: Need): boolean {
  const named = token?.node && checker.getTypeAtLocation(token.node).getSymbol();
  return !!token && (!named || named !== checker.getNonNullableType(type).getSymbol());
}

export function choose(
  subject: Subject,
  place: Place,
  need: Need,
  added: readonly Field[] = [],
): Choice {
  const chooser = new Chooser(subject, place, need);
  const further = [...added, ...chooser.members()];
  const { fields, circular } = fieldsFor(subject.checker, place, need, further);
  return { ...chooser.among(fields), circular };
}
