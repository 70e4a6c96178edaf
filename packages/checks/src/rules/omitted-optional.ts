import { fieldsFor, isGiven } from "../arguments/candidates.js";
import { choose } from "../arguments/choose.js";
import { addressOf } from "../arguments/fields.js";
import type { Given } from "../arguments/given.js";
import { isBundle, isVague } from "../arguments/kinship.js";
import { mendOf } from "../arguments/mend.js";
import { describeNeed, membersOf, type Need } from "../arguments/needs.js";
import { givenAt, isInLine } from "../arguments/project.js";
import { nameOfTarget, siteOf, type Site } from "../arguments/sites.js";
import { ts } from "../compiler.js";
import type { Rule, Subject } from "../finding.js";
import { suggesting } from "./arguments-match.js";

/** The one field for a parameter, unless the spec passes that for another. */
function fieldFor(subject: Subject, site: Site, need: Need, passed: readonly Given[]) {
  // Choosing reads the whole project, which an editor should not wait for without cause.
  if (need.isGeneric || !fieldsFor(subject.checker, site, need).fields.length) return undefined;
  const { chosen } = choose(subject, site, need);
  const isFree = chosen && !passed.some((given) => isGiven(given, chosen));
  return isFree && !chosen.field?.mayBeOff ? chosen.field : undefined;
}

/** A parameter with a default does not go without. */
const hasDefault = ({ declaration }: Need) =>
  !!declaration && ts.isParameter(declaration) && !!declaration.initializer;

export const omittedOptional: Rule = {
  description: "Disallow leaving out an optional parameter that a field fits",
  isWarning: true,
  check(node, subject) {
    const { checker, file } = subject;
    const site = siteOf(checker, node);
    const args = site && givenAt(checker, site);
    if (!args || !site.parameters || !isInLine(checker, site)) return undefined;
    const { needs } = site.parameters;
    const members = args.length === 1 && needs.length === 1 ? args[0].members : undefined;
    const absent =
      members && isBundle(checker, needs[0].type)
        ? membersOf(checker, needs[0].type).filter(({ name }) => !members.has(name))
        : needs.slice(args.length);
    return absent.flatMap((need) => {
      // The many plain options of a library, such as `name` or `debug`, have namesakes by chance.
      const isTelling =
        !isVague(checker, need.type) ||
        (!members && !need.declaration?.getSourceFile().isDeclarationFile);
      const field =
        isTelling && fieldFor(subject, site, need, [...args, ...(members?.values() ?? [])]);
      if (!field) return [];
      const required = needs.map((each) => (each === need ? { ...need, isOptional: false } : each));
      const { mend, obstacle } = members
        ? { mend: undefined, obstacle: undefined }
        : mendOf(subject, site, args, { needs: required });
      if (obstacle) return [];
      return {
        node: site.target,
        message: `${nameOfTarget(site)} gets ${hasDefault(need) ? "the default" : "nothing"} for ${describeNeed(checker, need)}, though ${addressOf(field)} fits it. Pass that, or pass undefined to say that this is meant.`,
        suggestion: suggesting(file, `Pass ${addressOf(field)}`, mend),
      };
    });
  },
};
