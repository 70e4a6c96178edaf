// Child configs, and the groups that the configs of a tree add to.
import type { Config } from "../specs/config-class.js";
import type { Arg, Picks } from "./arguments.js";
import type { ConfigClass } from "./config.js";
import type { Presumed } from "./container.js";
import type { WhileGeneric } from "./generic.js";
import type { Deferred, Held, Ref, Refs } from "./refs.js";
import type { Spec } from "./spec.js";
import type { MayBeOff } from "./tree.js";

type LocalInputs<Given, T> = {
  readonly [K in keyof Given]: K extends keyof T
    ? Arg<Held<T[K]> | WhileGeneric<T[K]>>
    : { error: "the child has no such input" };
};

interface ChildOptions<C> {
  /**
   * A boolean input or value. While it is false the child adds to no group, its inputs are not
   * required, and only a `select` branch may refer to its fields.
   */
  when?: (c: Refs<C>) => Deferred<boolean | undefined>;
}

interface EnvPrefix {
  /** With "REPLICA", the child's local input `host` comes from `REPLICA_HOST` unless the parent gives it. */
  envPrefix?: string;
}

export interface ChildSpecs extends Presumed<WithShared> {
  <T extends Config, C, const Given extends LocalInputs<Given, T>, Note extends MayBeOff = never>(
    config: (new () => T) | (() => ConfigClass<T>), // the alias would cost the compiler more
    inputs?: Picks<C, Given>,
    options?: Pick<ChildOptions<C>, Note> & EnvPrefix,
  ): Spec<T, C, Note>;
}

/** A stand-in for `child` need not have this. */
interface WithShared {
  /**
   * The child of this class, or of a subclass, that the nearest ancestor holds. With none it is
   * `child(Class)`.
   *
   * @example ```@child.shared(InfraConfig) infra!: InfraConfig;```
   */
  readonly shared: <T extends Config, C = unknown>(
    config: ConfigClass<T> | (() => ConfigClass<T>),
  ) => Spec<T, C>;
}

/** A list that any config of a tree can add to. Groups differ by identity. */
export interface Group<T> {
  /**
   * A field that holds this config's members. Perturb it to change or remove them.
   *
   * @example ```@healthChecks.add((c) => [c.check]) checks!: HealthCheck[];```
   */
  add<C, const A extends readonly Arg<T>[]>(members: Picks<C, A>): Spec<T[], C>;
  /**
   * Injects every member in the tree, depth first in the order of the fields.
   *
   * @example ```@singleton(Health, () => [healthChecks.all()]) health!: Health;```
   */
  all(): Ref<T[]>;
}
