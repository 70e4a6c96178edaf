import type { InjectionToken } from "@nestjs/common";
import type { Injector } from "@nestjs/core/injector/injector.js";
import {
  fail,
  INHERITED,
  Node,
  problem,
  SINGLETON,
  type Field,
  type KindDefinition,
  type Problem,
} from "../../../core/src/internal.js";
import { cached } from "../cached.js";
import { providerFor, type DeclaredGraph, type Wrapper } from "../nest/nest-graph.js";
import { injectInto } from "../nest/wrappers.js";
import { nameOfToken, UNDEFINED_TOKEN } from "../provided.js";
import { classOf } from "./exposures.js";
import type { Member } from "./members.js";

/** What Nest has given to one container or scope. */
interface Given {
  /** Those that no consumer has taken yet. */
  readonly fresh: { readonly value: unknown; readonly consumer?: Field }[];
  last: unknown;
}

/** How one `provided`, or one overridden field, of one container gets its value from Nest. */
export class Supply {
  /** Stands in the graph in place of the node that the config declared. */
  readonly node: Node;
  /** The module in which Nest looks for the token, and the provider that it finds. */
  member: Member | undefined;
  source: Wrapper | undefined;
  isTransient = false;
  isRequestScoped = false;
  readonly #token: InjectionToken;
  #injector: Injector | undefined;
  #first: Promise<void> | undefined;
  readonly #given: Given = { fresh: [], last: undefined };
  readonly #givenInScopes = new WeakMap<object, Given>();
  #hasArrived = false;

  constructor(
    { field, recipe, kind }: Node,
    token: unknown,
    readonly isOptional: boolean,
  ) {
    if (!token) fail("WIRING", field.address, UNDEFINED_TOKEN);
    this.#token = token as InjectionToken; // anything else finds no provider
    const supplied: KindDefinition = {
      name: kind.name,
      life: SINGLETON,
      // Its `deps` are the fields that Nest's provider uses. They only order the disposal.
      isLazy: true,
      stops: ~0,
      make: (frame) => {
        if (frame.node.life === INHERITED) frame.holder = undefined;
        return this.#read(frame.store, frame.receiver);
      },
    };
    this.node = new Node(supplied, field, recipe, token);
  }

  /** Takes the token from the first of the modules that can inject it. */
  connect(members: readonly Member[], injector: Injector, declared: DeclaredGraph): void {
    const sourceIn = ({ module }: Member) => providerFor(module, this.#token);
    this.member = members.find(sourceIn) ?? members[0];
    const source = (this.source = sourceIn(this.member));
    this.isTransient = !!source && declared.isTransient(source);
    this.isRequestScoped = !!source && declared.isRequestScoped(source);
    if (this.isTransient || this.isRequestScoped) this.node.life = INHERITED;
    this.#injector = injector;
    this.#first = undefined;
  }

  /** Nest has no such provider, and no test's `useMocker` has made one. */
  get isMissing(): boolean {
    return !this.source && this.#given.last === undefined;
  }

  /** Settles once there is a value for this consumer: a new one if the provider is transient. */
  requestFor(consumer: Node | undefined): Promise<void> {
    if (!this.isTransient) return this.request();
    const asked = this.#ask(consumer);
    this.#first ??= asked;
    return asked;
  }

  /** Settles once there is any value. */
  request(): Promise<void> {
    return (this.#first ??= this.#ask(undefined));
  }

  /** Takes what Nest injected into a provider that it builds many times, for that one build. */
  hand(value: unknown, scope?: object): void {
    this.#keep(value, undefined, scope);
  }

  get missing(): Problem {
    const { definition, module } = this.member ?? {};
    const where = definition?.isOwn ? module?.name : "forFeature or forRoot";
    const message = `Nest has no provider ${nameOfToken(this.#token)} for it. Add the module that exports it to the \`imports\` of ${where}.`;
    return problem("WIRING", this.node.field.address, message);
  }

  get outlived(): Problem {
    const message = `${nameOfToken(this.#token)} is request-scoped, or depends on a provider that is, so only a scoped provider can take it. Make the field scoped, or pass what belongs to a request through \`scopeInputs\`.`;
    return problem("LIFETIME", this.node.field.address, message);
  }

  async #ask(consumer: Node | undefined): Promise<void> {
    const module = this.member?.module;
    if (!module || !this.#injector || this.isRequestScoped) return;
    // The field may be unused, and a test's `useMocker` may yet supply it.
    const injection = { token: this.#token, optional: !this.source, consumer: classOf(consumer) };
    const [value] = await injectInto(this.#injector, module, injection);
    this.#keep(value, consumer?.field);
  }

  #keep(value: unknown, consumer: Field | undefined, scope?: object): void {
    const given = scope
      ? cached(this.#givenInScopes, scope, () => ({ fresh: [], last: undefined }))
      : this.#given;
    if (this.isTransient) given.fresh.push({ value, consumer });
    given.last = value;
    this.#hasArrived ||= !scope;
  }

  #read(store: object, receiver: Field | undefined): unknown {
    const given = this.#givenInScopes.get(store) ?? this.#given;
    if (given === this.#given && !this.#hasArrived) {
      const name = nameOfToken(this.#token);
      if (this.isRequestScoped) throw new Error(this.outlived.message);
      if (!this.member) throw new Error(this.missing.message);
      throw new Error(`Nest has not built ${name} yet. Read it once the application has started.`);
    }
    if (this.isMissing && !this.isOptional) throw new Error(this.missing.message);
    const { fresh } = given;
    const at = fresh.findIndex(({ consumer }) => consumer === receiver);
    const unclaimed = fresh.findLastIndex(({ consumer }) => !consumer);
    return fresh.length ? fresh.splice(at < 0 ? unclaimed : at, 1)[0].value : given.last;
  }
}
