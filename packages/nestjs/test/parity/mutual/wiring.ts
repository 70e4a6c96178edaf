/** The case sets it before it loads the two modules. */
export const wiring = { wire: undefined };
