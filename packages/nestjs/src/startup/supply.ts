import type { InjectionToken } from "@nestjs/common";
import type { Module } from "@nestjs/core/injector/module.js";
import { fail, problem, type Field, type Node, type Problem } from "../../../core/src/internal.js";
import { isRequestScoped, nameOfToken, providerFor, type Wrapper } from "../nest/nest-graph.js";
import { providedNode } from "../provided.js";

/** How one `provided` field of one container gets its value from Nest. */
export class Supply {
  readonly node: Node;
  /** The provider that injects the token, and hands the value over. */
  receiver: Wrapper | undefined;
  arrival: Promise<void> = Promise.resolve();
  readonly #token: InjectionToken;
  #source: Wrapper | undefined;
  #hasArrived = false;
  #value: unknown;

  constructor(readonly field: Field) {
    // The cast: `provided` took it as a token.
    this.#token = field.declaration.recipe.target as InjectionToken;
    if (!this.#token)
      fail("WIRING", field.address, "its token is undefined. The likely cause is an import cycle.");
    this.node = providedNode(field, () => this.#read());
  }

  get #missing(): string {
    return `Nest has no provider ${nameOfToken(this.#token)} for it. Add the module that exports it to the \`imports\` of forFeature or forRoot.`;
  }

  get #isMissing(): boolean {
    return !this.#source && this.#value === undefined;
  }

  /** Takes the token from the first of the modules that can inject it. */
  connect(modules: readonly Module[]): void {
    if (!this.#isMissing) return;
    const inject = this.#token;
    const module = modules.find((each) => providerFor(each, inject)) ?? modules[0];
    const provide = Symbol(`provided ${this.field.address}`);
    this.#source = providerFor(module, inject);
    this.#hasArrived = false;
    this.arrival = new Promise((arrived) => {
      // It gives Nest nothing, or discovery would find the object twice.
      const useFactory = (value: unknown) => {
        this.#value = value;
        this.#hasArrived = true;
        arrived();
      };
      // The field may be perturbed or unused, and a test's `useMocker` may yet supply it.
      module.addProvider({
        provide,
        inject: [{ token: inject, optional: !this.#source }],
        useFactory,
      });
    });
    this.receiver = module.getProviderByKey(provide);
  }

  /** Why it cannot be given. */
  async problems(): Promise<Problem[]> {
    const { address } = this.field;
    if (this.#source && isRequestScoped(this.#source)) {
      const message = `${nameOfToken(this.#token)} is request-scoped, or depends on a provider that is, and a provided field is a singleton. Pass what belongs to a request through \`scopeInputs\`.`;
      return [problem("LIFETIME", address, message)];
    }
    if (!this.#source) await this.arrival;
    return this.#isMissing ? [problem("WIRING", address, this.#missing)] : [];
  }

  #read(): unknown {
    const name = nameOfToken(this.#token);
    if (!this.#hasArrived)
      throw new Error(`Nest has not built ${name} yet. Read it once the application has started.`);
    if (this.#isMissing) throw new Error(this.#missing);
    return this.#value;
  }
}
