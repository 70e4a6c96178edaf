export type Method = (...args: never) => unknown;

/** What any overload gives. `ReturnType` sees only the last, which often takes a callback and gives nothing. */
export type Result<M extends Method> = M extends {
  (...args: never): infer A;
  (...args: never): infer B;
  (...args: never): infer C;
  (...args: never): infer D;
  (...args: never): infer E;
  (...args: never): infer F;
  (...args: never): infer G;
  (...args: never): infer H;
}
  ? A | B | C | D | E | F | G | H
  : ReturnType<M>;

/** An async function gives one promise for the results of all overloads. */
type Promised<R> = [Extract<R, PromiseLike<unknown>>] extends [never] ? never : Promise<Awaited<R>>;

/** No one function has the type of an overloaded or generic method, so there only the result is checked. */
export type StandIn<M extends Method> = ((...args: Parameters<M>) => ReturnType<M>) extends M
  ? M
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the arguments of whichever overload is meant
    (...args: any[]) => Result<M> | Promised<Result<M>>;
