// Writes `provided(…)`, for an argument that Nest supplies.
import type {
  CallExpression,
  ClassDeclaration,
  Expression,
  Node,
  Symbol,
  TypeChecker,
} from "typescript";
import { ts } from "../compiler.js";
import { nameOfSymbol, Obstacle, type Names } from "../edit/names.js";
import type { Subject } from "../finding.js";
import { partsOf } from "../library.js";
import { quoted } from "../syntax.js";
import { symbolOf } from "../variables.js";
import { describeNeed, type Need } from "./needs.js";
import { lackOf } from "./nest-modules.js";
import { usesIn } from "./project.js";
import type { Place } from "./sites.js";
import { isClassToken, keyOfDeclaration, tokenOf, type Token } from "./tokens.js";

/** Each method throws an Obstacle if the module certainly cannot get the token. */
export class Provided {
  /** About the tokens that the module may not get. */
  readonly doubts = new Set<string>();
  readonly checker: TypeChecker;

  constructor(
    readonly subject: Subject,
    readonly place: Place,
    readonly names: Names,
  ) {
    this.checker = subject.checker;
  }

  byClass(need: Need, node: ClassDeclaration, symbol: Symbol): string {
    const token = { key: keyOfDeclaration(node), name: nameOfSymbol(symbol) };
    const from = need.declaration?.getSourceFile() ?? node.getSourceFile();
    return `${this.#callee(need, token, node)}(${this.names.of(symbol, from)})`;
  }

  /** The same as another spec's `provided(…)`. */
  asIn(need: Need, { typeArguments, arguments: [token] }: CallExpression): string {
    const type = typeArguments ? `<${this.names.copy(typeArguments[0])}>` : "";
    return `${this.#calleeBy(need, token)}${type}(${this.names.copy(token)})`;
  }

  #calleeBy(need: Need, node: Expression): string {
    const token = { key: tokenOf(this.checker, node).key, name: quoted(node) };
    const named = ts.isExpressionWithTypeArguments(node) ? node.expression : node;
    const declaration = ts.isStringLiteralLike(node)
      ? node
      : symbolOf(this.checker, named)?.valueDeclaration;
    return this.#callee(need, token, declaration);
  }

  /** `declaration` is the token's. A library may supply its own tokens in ways that no source shows. */
  #callee({ isOptional, type }: Need, token: Pick<Token, "key" | "name">, declaration?: Node) {
    const { checker, program } = this.subject;
    const { config } = this.place;
    const mayLack = isOptional || partsOf(type).some(({ flags }) => flags & ts.TypeFlags.Undefined);
    const isInUse = usesIn(checker, program).some(
      ({ site, given }) => site.config === config && given.provided?.token.key === token.key,
    );
    const isOwn = !!declaration && !declaration.getSourceFile().isDeclarationFile;
    const lack = isInUse ? undefined : lackOf(checker, program, config, { ...token, isOwn });
    if (lack?.isCertain && !mayLack) throw new Obstacle(lack.message);
    if (lack) this.doubts.add(lack.message);
    return this.names.ofLibrary("provided", "specwire/nestjs") + (mayLack ? ".optional" : "");
  }

  byDecorator(need: Need): string {
    const { token, declaration } = need;
    const type = declaration && ts.isParameter(declaration) ? declaration.type : undefined;
    if (token?.computed && type) {
      const { from, name, call } = token.computed;
      const args = call.arguments.map((each) => this.names.copy(each)).join(", ");
      const keys = call.arguments.map((each) => tokenOf(this.checker, each).key);
      const wanted = {
        key: `${name}(${keys.join()})`,
        name: `${name}(${call.arguments.map((each) => each.getText()).join(", ")})`,
      };
      return `${this.#callee(need, wanted)}<${this.names.copy(type)}>(${this.names.ofLibrary(name, from)}(${args}))`;
    }
    if (!token?.node)
      throw new Obstacle(
        `The decorator of ${describeNeed(this.checker, need)} works out a token. Pass it to provided(…).`,
      );
    const isClass = isClassToken(this.checker, token.node);
    const typeArgument = type && !isClass ? `<${this.names.copy(type)}>` : "";
    return `${this.#calleeBy(need, token.node)}${typeArgument}(${this.names.copy(token.node)})`;
  }
}
