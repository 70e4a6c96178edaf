import type { Branch, ConfigClass, Field, Plan } from "../../../core/src/internal.js";

/** Something that is allowed, and seldom meant. */
export interface Warning {
  readonly code: "SEPARATE_CHILD";
  readonly address: string;
  readonly message: string;
}

const givesInputs = ({ declaration }: Field) => !!declaration.call?.args.length;
const isShared = ({ declaration }: Field) => declaration.recipe.kind.name === "child.shared";

/** The children that leave out every local input of a class to which another field gives some. */
export function separateChildren({ fields }: Plan): Warning[] {
  const configured = new Map<ConfigClass, Field[]>();
  const held = new Set<Branch>();
  for (const field of fields) {
    const { child } = field;
    if (child && !isShared(field)) held.add(child);
    if (child && givesInputs(field) && !configured.get(child.type)?.push(field))
      configured.set(child.type, [field]);
  }
  return fields.flatMap((field): Warning | [] => {
    const { address, child } = field;
    if (!child || givesInputs(field) || (isShared(field) && held.has(child))) return [];
    const other = configured.get(child.type)?.find((candidate) => candidate.child !== child);
    if (!other) return [];
    const { name } = child.type;
    const fix = isShared(field)
      ? `child.shared(${name}) looks only in its ancestors, and none holds one. Move ${other.address} up to a config above both.`
      : `To use the one that an ancestor holds, write child.shared(${name}). To keep two, give this one its inputs too.`;
    return {
      code: "SEPARATE_CHILD",
      address,
      message: `this ${name} is given no local inputs and ${other.address} is, so they are two configs, each with its own singletons. ${fix}`,
    };
  });
}
