import { plain } from "../terminal.js";

/** One line on standard error, which may quote the user's text. */
export const warn = (message: string): void => console.error(plain(message));
