import { secretsIn, type ConfigState } from "../../core/src/internal.js";

/** The nodes whose value is a secret: secret inputs, and whatever goes into one. */
export const secretNodes = ({ graph }: ConfigState): Set<number> => secretsIn(graph);
