import type { Problem } from "../errors.js";
import { follow, type Branch } from "../graph/fields.js";
import { placeOf } from "../specs/config-class.js";

/** The problems whose cause is in the code of a config class, and not in what it was given. */
const IN_CODE = /^(WIRING|UNKNOWN_FIELD|CYCLE|LIFETIME|BUILD)$/;
const SHOWN_CLASSES = 10;

/** One line for each config class that the problems are in, with its file and line. */
export function placesOf(root: Branch, problems: readonly Problem[]): string[] {
  const types = problems
    .filter(({ code }) => IN_CODE.test(code))
    .map(({ address }) => {
      const { branch, field } = follow(root, address.split("."));
      return field?.declaration.declaredBy ?? branch.type;
    });
  return [...new Set(types)]
    .slice(0, SHOWN_CLASSES)
    .filter(placeOf)
    .map((type) => `${type.name || "The config"} is declared at ${placeOf(type)}`);
}
