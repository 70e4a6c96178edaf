import { cached, FAKE, fail, isFake, isPlain, type Deferred } from "../../core/src/internal.js";
import type { Method, StandIn } from "./method-types.js";
import { isAskedByTools } from "./mock-names.js";

/** What a place wants, less what else may stand there: a spec, a ref, a promise or nothing. */
type Wanted<T> = Exclude<T, Deferred<unknown> | PromiseLike<unknown> | null | undefined>;

/** `{}` would take anything, so a type with no public member takes only an empty object. */
type Some<T> = [keyof T] extends [never]
  ? Record<string, never>
  : { [K in keyof T]?: Member<T[K]> };

/** A method or a list is given whole. A function that has members, as an HTTP client may, is either. */
type Member<T> = T extends readonly unknown[]
  ? T
  : T extends Method
    ? StandIn<T> | ([keyof T] extends [never] ? never : Some<T>)
    : T extends object
      ? T | Some<T>
      : T;

type Members<T> = unknown extends T ? object : SomeOfEach<Wanted<T>>;
type SomeOfEach<T> = T extends object ? Some<T> : never;

const isLiteral = (value: unknown): value is object => isPlain(value) && !Array.isArray(value);

interface Origin {
  /** The field that the fake was assigned to, once that is known. */
  address: string;
  /** Its stack shows where `fake` was called. */
  readonly made: Error;
  /** One for each object, so that two reads of a member give the same. */
  readonly fakes: WeakMap<object, object>;
}

function partial(members: object, path: string, origin: Origin): object {
  // What the code under test assigns later is its own data, and stays as it is.
  const given: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(members);
  return new Proxy(members, {
    has: (_, key) => key === FAKE || key in members,
    get(_, key, self): unknown {
      if (key === FAKE) return (address: string) => void (origin.address = address);
      const name = String(key);
      if (!(key in members)) {
        if (isAskedByTools(key)) return undefined;
        throw new Error(
          `${origin.address}${path}.${name} was read, but the fake does not have it. ` +
            `Add "${name}" to the fake; as undefined, if it is meant to be absent.`,
          { cause: origin.made },
        );
      }
      const value: unknown = Reflect.get(members, key, self);
      const isPart = isLiteral(value) && value === given[key]?.value && !isFake(value);
      // A proxy may not replace a frozen member.
      if (!isPart || Object.isFrozen(members)) return value;
      return cached(origin.fakes, value, () => partial(value, `${path}.${name}`, origin));
    },
  });
}

/**
 * Stands in for an object, with only the members that a test needs. The compiler checks them against
 * the place where the fake goes. Reading any other member throws an error that names it.
 *
 * @example config.gateway = fake({ charge: async () => "paid" });
 */
export function fake<T>(members: NoInfer<Members<T>>): NonNullable<T> {
  if (!isLiteral(members))
    fail("WIRING", "", "fake takes an object literal, as in fake({ charge: () => 1 }).");
  const made = new Error("The fake was made here.");
  const origin: Origin = { address: "fake", made, fakes: new WeakMap() };
  // The cast: passing for the whole is what a fake is for.
  return cached(origin.fakes, members, () => partial(members, "", origin)) as NonNullable<T>;
}
