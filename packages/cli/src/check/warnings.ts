import type { ConfigClass, Field, Plan } from "../../../core/src/internal.js";

/** Something that is allowed, and seldom meant. */
export interface Warning {
  readonly code: "SEPARATE_CHILD";
  readonly address: string;
  readonly message: string;
}

const givesInputs = ({ declaration }: Field) => !!declaration.call?.args.length;

/** The children that leave out every local input of a class to which another field gives some. */
export function separateChildren({ fields }: Plan): Warning[] {
  const configured = new Map<ConfigClass, Field[]>();
  for (const field of fields) {
    if (!field.child || !givesInputs(field)) continue;
    if (!configured.has(field.child.type)) configured.set(field.child.type, []);
    configured.get(field.child.type)?.push(field);
  }
  return fields.flatMap((field): Warning | [] => {
    const { address, child } = field;
    if (!child || givesInputs(field)) return [];
    const other = configured.get(child.type)?.find((candidate) => candidate.child !== child);
    if (!other) return [];
    const { name } = child.type;
    return {
      code: "SEPARATE_CHILD",
      address,
      message:
        `this ${name} is given no local inputs and ${other.address} is, so they are two configs, each with its own singletons. ` +
        `To use the one that an ancestor holds, write child.shared(${name}). To keep two, give this one its inputs too.`,
    };
  });
}
