import type { Node, Program, SourceFile, TypeChecker } from "typescript";

/** Puts `text` in place of the characters from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Finding {
  readonly node: Node;
  readonly message: string;
  /** A change for the user to accept. None is safe to make unasked, as each changes what the program does. */
  readonly suggestion?: { readonly title: string; readonly edits: readonly Edit[] };
  /** A second one, where only the user knows which of two is right. */
  readonly alternative?: Finding["suggestion"];
}

export interface Subject {
  readonly program: Program;
  readonly checker: TypeChecker;
  readonly file: SourceFile;
}

export interface Rule {
  readonly description: string;
  /** ESLint's `recommended` has it as a warning, so that an upgrade fails no build. */
  readonly isWarning?: boolean;
  /** Is asked of each node of a file. What it finds must be in that file. */
  check(node: Node, subject: Subject): Finding | readonly Finding[] | undefined;
}

/** `inserted`, with its lines ended as those of `text` are. */
export const withLineEndsOf = (text: string, inserted: string): string =>
  inserted.replace(/\r?\n/g, /\r?\n/.exec(text)?.[0] ?? "\n");

export const replacing = (node: Node, text: string): Edit => ({
  start: node.getStart(),
  end: node.end,
  text,
});
