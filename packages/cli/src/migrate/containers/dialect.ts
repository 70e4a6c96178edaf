// What differs between tsyringe and Inversify. The rest of this folder serves both.
import type {
  CallExpression,
  ClassLikeDeclaration,
  Expression,
  Node,
  SourceFile,
} from "typescript";
import type { Need, Provider, Token } from "../model.js";
import type { Applied } from "../source/classes.js";
import type { Project } from "../source/project.js";
import type { Draft } from "../write/draft.js";

/** A call of one of the library's methods. */
export interface Call {
  readonly node: CallExpression;
  readonly method: string;
  /** What it is called on: a container, or the `bind` function that a module is given. */
  readonly receiver: Expression;
  /** For a call in a loop over a literal list: the item that the loop's variable stands for. */
  valueOf(node: Expression): Expression;
}

export interface Lookup {
  readonly call: Call;
  readonly need: Need;
  /** Whether a field can be read in its place. */
  readonly isPlain: boolean;
}

export interface Binding extends Provider {
  /** Absent for a class that registers itself, or is built with no registration. */
  readonly call?: Call;
  readonly isImplicit?: boolean;
  /** The function that makes it from the container, which is read once all lookups are known. */
  readonly factory?: Expression;
  /** It has the container's default lifetime. */
  readonly hasDefaultScope?: boolean;
}

/** What `new Container(…)` was told. */
export interface Defaults {
  readonly isSingleton: boolean;
  readonly buildsUnbound: boolean;
}

export interface Reading {
  readonly bindings: Binding[];
  readonly lookups: Lookup[];
  /** Tokens that code asks about, watches or changes. */
  readonly pins: { readonly token: Token; readonly call: Call }[];
  /** Calls that act on everything that a container holds, and who must stay for them. */
  readonly sweeps: { readonly call: Call; readonly holds?: (binding: Binding) => boolean }[];
  /** What looks things up where the source does not show it. */
  readonly hidden: Node[];
  hasChildren: boolean;
}

/** The library as one project has it installed. */
export interface Library {
  /** Adds what a call says. */
  readCall(call: Call, reading: Reading): void;
  readClass(type: ClassLikeDeclaration, reading: Reading): void;
  needsOf(type: Token): Need[];
  /** Undefined if the options are computed. `options` is absent for the global container. */
  defaultsOf(options: Expression | undefined): Defaults | undefined;
  /** The lifetime that a class's own decorator gives it. */
  isSingleton(type: Token): boolean | undefined;
  isWiring(decorator: Applied): boolean;
  /** Of several bindings, whether a single lookup gets the last. If not, it fails. */
  readonly takesLast: boolean;
  /** If the expression makes a child container, its parent. Without this, no list moves on its own. */
  parentOf?(made: Expression): Expression | undefined;

  /** The type of what moved code looks things up in. */
  readerType(draft: Draft, hasChildren: boolean): string;
  /** The type of a factory's argument, and how to get a container from it. */
  context(draft: Draft): { readonly type: string; readonly member: string };
  lookup(receiver: string, need: Need, token: string, name?: string, type?: string): string;
  share(
    receiver: string,
    token: string,
    factory: string,
    more: { name?: string; isFresh: boolean },
  ): string;
}

export interface Dialect {
  readonly name: string;
  readonly package: string;
  /** Matches the files that declare its types. */
  readonly files: RegExp;
  readonly methods: ReadonlySet<string>;
  /** `sample` is a file that imports it. */
  open(project: Project, sample: SourceFile): Library;
}
