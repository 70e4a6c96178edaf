import type { IsChild } from "../../core/src/internal.js";

type Method = (...args: never) => unknown;

/** A bare `jest.fn` knows no signature, so these are retyped by the method that is mocked. */
type Stubbing<M extends Method, Self> = Record<
  "mockReturnValue" | "mockReturnValueOnce",
  (value: ReturnType<M>) => Self
> &
  Record<"mockResolvedValue" | "mockResolvedValueOnce", (value: Awaited<ReturnType<M>>) => Self> &
  Record<"mockRejectedValue" | "mockRejectedValueOnce", (reason: unknown) => Self> &
  Record<"mockImplementation" | "mockImplementationOnce", (implementation: M) => Self>;

type MockedMethod<M extends Method, Fn> = M &
  Omit<Fn, keyof Stubbing<M, unknown>> & {
    [K in keyof Stubbing<M, unknown> & keyof Fn]: Stubbing<M, MockedMethod<M, Fn>>[K];
  };

type Mocked<T, Fn> = T extends Method
  ? MockedMethod<T, Fn>
  : T extends readonly unknown[]
    ? { [K in keyof T]: Mocked<T[K], Fn> }
    : T extends object
      ? { [K in keyof T]: T[K] extends Method ? MockedMethod<T[K], Fn> : T[K] } & T
      : T;

export type Mocks<C, Fn> = {
  readonly [K in keyof C]-?: IsChild<C[K]> extends true ? Mocks<C[K], Fn> : Mocked<C[K], Fn>;
};
