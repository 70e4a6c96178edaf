import { meets } from "../arguments/given.js";
import { isNamedFor } from "../arguments/mend.js";
import { usesAt, type Use } from "../arguments/project.js";
import { siteOf } from "../arguments/sites.js";
import { ts } from "../compiler.js";
import { replacing, type Rule } from "../finding.js";
import { quoted } from "../syntax.js";

export const crossedArguments: Rule = {
  description: "Disallow arguments of one type that are named like each other's parameters",
  isWarning: true,
  check(node, { checker }) {
    const site = siteOf(checker, node);
    const strays = (site ? usesAt(checker, site) : []).filter(
      ({ given, need }) => given.name && !isNamedFor(checker, given, need),
    );
    const homeOf = ({ given }: Use) =>
      strays.find(({ need }) => isNamedFor(checker, given, need) && meets(checker, given, need));
    return strays.flatMap((first) => {
      // Each belongs at the place of the next, and the last at that of the first.
      const ring = [first];
      for (let next = homeOf(first); next && !ring.includes(next); next = homeOf(next))
        ring.push(next);
      const isFirst = ring.every((use) => strays.indexOf(use) >= strays.indexOf(first));
      if (!isFirst || homeOf(ring[ring.length - 1]) !== first) return [];
      const passed = ring.map(
        ({ given, need }) => `${quoted(given.node)} is passed for "${need.name}"`,
      );
      const edits = ring.map(({ given }, at) =>
        replacing(ring[(at + 1) % ring.length].given.node, given.node.getText()),
      );
      const isShorthand = ring.some(({ given }) =>
        ts.isShorthandPropertyAssignment(given.node.parent),
      );
      return {
        node: first.given.node,
        message: `${new Intl.ListFormat("en").format(passed)}. They have one type, so the compiler cannot tell that they are crossed.`,
        suggestion: isShorthand ? undefined : { title: "Pass each for its namesake", edits },
      };
    });
  },
};
