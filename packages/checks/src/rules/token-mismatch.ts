import { fieldsFor, isGiven } from "../arguments/candidates.js";
import { asksForOtherToken, isInNest } from "../arguments/choose.js";
import { addressOf, nameOf } from "../arguments/fields.js";
import { descendsFrom, isNamedLike } from "../arguments/kinship.js";
import { nestTokensIn, surveyOf, usesAt, type Use } from "../arguments/project.js";
import { siteOf } from "../arguments/sites.js";
import { isClassToken, type Token } from "../arguments/tokens.js";
import type { Rule, Subject } from "../finding.js";
import { quoted } from "../syntax.js";

/** What the token stands for, if that is surely not the argument. */
function meaningOf(subject: Subject, { site, need, given }: Use, token: Token, spelt: string) {
  const { checker, program } = subject;
  const supplied = `provided(${spelt})`;
  if (given.provided) {
    const other = given.provided.token;
    return other.key !== token.key && other.isKnown && token.isKnown ? supplied : undefined;
  }
  if (!given.field || !given.type) return undefined;
  const address = addressOf(given.field);
  const { exposures } = surveyOf(checker, program);
  const exposed = exposures.find((each) => each.config === site.config && each.token === token.key);
  if (exposed) return exposed.address === address ? undefined : exposed.address;
  if (token.node && isClassToken(checker, token.node)) {
    if (descendsFrom(checker, given.type, checker.getTypeAtLocation(token.node))) return undefined;
  }
  if (
    isInNest(subject, site) &&
    asksForOtherToken(checker, need) &&
    nestTokensIn(checker, program).has(token.key)
  )
    return supplied;
  const { fields } = fieldsFor(checker, site, need);
  const meant = fields.filter(({ field, token: key }) =>
    key ? key === token.key : field && isNamedLike(checker, nameOf(field), token.name, need.type),
  );
  const [first] = meant;
  return first?.field && !meant.some((each) => isGiven(given, each))
    ? addressOf(first.field)
    : undefined;
}

export const tokenMismatch: Rule = {
  description: "Disallow an argument that contradicts its parameter's @Inject token",
  isWarning: true,
  check(node, subject) {
    const site = siteOf(subject.checker, node);
    if (!site?.parameters?.needs.some(({ token }) => token)) return undefined;
    return usesAt(subject.checker, site).flatMap((use) => {
      const { token, name } = use.need;
      const spelt = token?.node && quoted(token.node);
      const meaning = spelt && meaningOf(subject, use, token, spelt);
      if (!meaning) return [];
      return {
        node: use.given.node,
        message: `"${name}" asks for the token ${spelt}, which is ${meaning}, but gets ${quoted(use.given.node)}. The decorator decides nothing here: pass what it asks for, or remove it.`,
      };
    });
  },
};
