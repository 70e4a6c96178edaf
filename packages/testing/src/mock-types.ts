import type { Held, IsChild, Presumed } from "../../core/src/internal.js";
import type { Method, Result, StandIn } from "./method-types.js";

/** A bare `jest.fn` knows no signature, so these are retyped by the method that is mocked. */
type Stubbing<M extends Method, Self> = Record<
  "mockReturnValue" | "mockReturnValueOnce",
  (value: Result<M>) => Self
> &
  Record<"mockResolvedValue" | "mockResolvedValueOnce", (value: Awaited<Result<M>>) => Self> &
  Record<"mockRejectedValue" | "mockRejectedValueOnce", (reason: unknown) => Self> &
  Record<"mockImplementation" | "mockImplementationOnce", (implementation: StandIn<M>) => Self>;

/** What a mock function has that the method has not. */
type Controls<M extends Method, Fn> = Omit<Fn, keyof Stubbing<M, unknown>> & {
  [K in keyof Stubbing<M, unknown> & keyof Fn]: Stubbing<M, M & Controls<M, Fn>>[K];
} & NodeControls<M, Fn>;

/** node:test keeps these under `mock`, typed for a function that gives `undefined`. */
type NodeControls<M extends Method, Fn> = Fn extends { mock: { mockImplementation: unknown } }
  ? {
      mock: {
        mockImplementation(implementation: StandIn<M>): void;
        mockImplementationOnce(implementation: StandIn<M>, onCall?: number): void;
      };
    }
  : unknown;

/** Only T itself has its private members. Before TypeScript 7 it brings `readonly` back, too. */
type Privates<T> = Pick<T, keyof T> extends T ? unknown : T;

/** A member of a mock is a mock too, until a test assigns it a real value. */
type Member<T, Fn> = T extends Method
  ? T & Presumed<Controls<T, Fn>>
  : T extends readonly unknown[]
    ? T
    : T extends object
      ? { -readonly [K in keyof T]: Member<T[K], Fn> } & Privates<T>
      : T;

/** A function may have methods too, as an HTTP client does. */
type Mocked<T, Fn> = T extends Method
  ? T & Controls<T, Fn> & { [K in keyof T]: Member<T[K], Fn> }
  : T extends readonly unknown[]
    ? { [K in keyof T]: Mocked<T[K], Fn> }
    : T extends object
      ? {
          -readonly [K in keyof T]: T[K] extends Method
            ? T[K] & Controls<T[K], Fn>
            : Member<T[K], Fn>;
        } & Privates<T>
      : T;

/** The mocks that `testUnit` gives, laid out like config C. `Fn` is the type of a mock function. */
export type Mocks<C, Fn> = { readonly [K in keyof C]-?: FieldMock<Held<C[K]>, Fn> };
type FieldMock<T, Fn> = IsChild<T> extends true ? Mocks<T, Fn> : Mocked<T, Fn>;
