// The rules that find the one field for a parameter.
import type { CallExpression, Node, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import type { Subject } from "../finding.js";
import { memo } from "../memo.js";
import { isAccess, isCode, isThis, walk } from "../syntax.js";
import {
  addressOf,
  fieldsOf,
  isHidden,
  nameOf,
  ownFields,
  specwireName,
  type Field,
} from "./fields.js";
import { pathOf, type Given } from "./given.js";
import { isNamedLike, isOfType, isVague } from "./kinship.js";
import type { Need } from "./needs.js";
import { surveyOf, usesIn, type Use } from "./project.js";
import { isDecorated, type Place } from "./sites.js";
import { tokenProvidedBy } from "./tokens.js";

/** A field, or a `provided(…)` that another spec passes. */
export type Candidate =
  | { readonly field: Field; readonly spec?: never; readonly token?: string }
  | { readonly field?: never; readonly spec: CallExpression; readonly token: string };

export interface Choice {
  readonly chosen?: Candidate;
  readonly candidates: readonly Candidate[];
  /** The fields of the type that need the very field that is being wired. */
  readonly circular: readonly Field[];
}

/** The names of the config's own fields that must be built before this one. */
const needsOf = memo((checker, { spec }: Field): string[] => {
  const names: string[] = [];
  if (!spec) return names;
  walk(spec, (node) => {
    const [helper] = specwireName(checker, node);
    if (["lazy", "current", "withScope"].includes(helper)) return false;
    const path =
      (isAccess(node) || ts.isIdentifier(node)) &&
      !ts.isBindingElement(node.parent) &&
      pathOf(checker, node);
    if (path && path.length) names.push(path[0]);
    if (
      helper === "pick" &&
      ts.isCallExpression(node) &&
      pathOf(checker, node.arguments[0] ?? node)?.length === 0
    )
      names.push(...node.arguments.filter(ts.isStringLiteralLike).map(({ text }) => text));
    return isCode(node) && !path && !isThis(node);
  });
  return names;
});

/** A field of the config and all of its own that it needs, at any distance. */
export function closureOf(checker: TypeChecker, config: Type, field: Field): Field[] {
  if (field.path.length > 1) return [field];
  const own = ownFields(checker, config);
  const closure = new Set([own.get(field.path[0]) ?? field]);
  for (const each of closure)
    for (const name of needsOf(checker, each)) closure.add(own.get(name) ?? each);
  return [...closure];
}

export function isGiven(given: Given, candidate: Candidate): boolean {
  if (candidate.token && candidate.token === given.provided?.token.key) return true;
  return (
    !!given.field && !!candidate.field && addressOf(given.field) === addressOf(candidate.field)
  );
}

const only = <Item>(items: readonly Item[]) => (items.length === 1 ? items[0] : undefined);

function nearest(candidates: readonly Candidate[]): readonly Candidate[] {
  const depthOf = ({ field }: Candidate) => field?.path.length ?? 1;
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

  #isPassedIn({ site, given }: Use, candidate: Candidate): boolean {
    if (site.config === this.place.config || given.provided) return isGiven(given, candidate);
    return !!given.field && given.field.declaration === candidate.field?.declaration;
  }

  /** The candidate that all of these uses pass, if they pass any. Those of this config come first. */
  #agreedOn(uses: readonly Use[], candidates: readonly Candidate[]) {
    const passedIn = (some: readonly Use[]) =>
      candidates.filter((each) => some.some((use) => this.#isPassedIn(use, each)));
    const here = passedIn(uses.filter(({ site }) => site.config === this.place.config));
    const anywhere = passedIn(uses);
    const areOneField = anywhere.every(
      ({ field }) => field && field.declaration === anywhere[0].field?.declaration,
    );
    return only(anywhere) ?? (areOneField ? only(here) : undefined);
  }

  #named(candidates: readonly Candidate[], name: string): Candidate[] {
    const isLike = (each: string) => isNamedLike(this.checker, each, name, this.need.type);
    return candidates.filter(
      ({ field }) => field && [nameOf(field), addressOf(field)].some(isLike),
    );
  }

  /** In a Nest module, what Nest supplies to other specs for this type competes with the fields. */
  #providedElsewhere(fields: readonly Candidate[]): Candidate[] {
    if (!isInNest(this.subject, this.place) || fields.some(({ token }) => !token)) return [];
    const found = new Map<string, Candidate>();
    for (const { provided } of this.#precedents().map(({ given }) => given)) {
      const token = provided?.token.key;
      const isSure = !specwireName(this.checker, provided?.spec).includes("optional");
      if (token && (isSure || this.need.isOptional) && !fields.some((each) => each.token === token))
        found.set(token, { spec: provided.spec, token });
    }
    return [...found.values()];
  }

  /** A decorator on the parameter outranks every other rule. */
  byToken(candidates: readonly Candidate[]): Candidate | undefined {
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
    const bound = this.byToken(all);
    if (bound || (asksForOtherToken(checker, need) && isInNest(this.subject, this.place)))
      return { chosen: bound, candidates: all };
    if (!isTold) return { chosen: only(nearest(this.#named(all, need.name))), candidates: all };
    const candidates = nearest(all);
    const named = this.#named(candidates, need.name);
    const chosen = only(candidates) ?? only(named);
    if (chosen || !candidates.length) return { chosen, candidates };
    const [uses, left] = [this.#precedents(), named.length ? named : candidates];
    // A `provided(…)` has no name but those of the parameters that it is passed to.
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

/** The fields that could be passed for a need. `added` are about to be written. */
export function fieldsFor(
  checker: TypeChecker,
  place: Place,
  need: Need,
  added: readonly Field[] = [],
) {
  const { config, member, home } = place;
  const isReadable = (field: Field) =>
    !isHidden(field) || (!!member && !isDecorated(member) && field.declaration?.parent === home);
  const isSelf = ({ path, declaration }: Field) =>
    path.length === 1 && !!member && declaration === (member as Node);
  const isPerturbed = (field: Field) => !member && addressOf(field) === perturbedAt(place);
  const fitting = [...added, ...fieldsOf(checker, config)].filter(
    (field) =>
      !isSelf(field) &&
      !isPerturbed(field) &&
      isReadable(field) &&
      isOfType(checker, field.type, need.type),
  );
  const circular = fitting.filter((field) =>
    closureOf(checker, config, field).some((each) => isSelf(each) || isPerturbed(each)),
  );
  const fields = fitting
    .filter((field) => !circular.includes(field))
    .map((field): Candidate => ({ field, token: tokenProvidedBy(checker, field.spec)?.key }));
  return { fields, circular };
}

/** The field that `config.x = …` replaces. */
function perturbedAt({ call }: Place): string | undefined {
  const assignment = call && ts.findAncestor(call, ts.isBinaryExpression);
  return assignment && ts.isPropertyAccessExpression(assignment.left)
    ? assignment.left.name.text
    : undefined;
}

export function choose(
  subject: Subject,
  place: Place,
  need: Need,
  added: readonly Field[] = [],
): Choice {
  const { fields, circular } = fieldsFor(subject.checker, place, need, added);
  return { ...new Chooser(subject, place, need).among(fields), circular };
}
