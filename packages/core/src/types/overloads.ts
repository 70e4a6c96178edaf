// The compiler has no way to list overloads but to match a type that has as many. With fewer than
// sixteen, it repeats the first. The wider type in each union lets a generic F match, which may be
// unassignable to the very signatures that were inferred from it.
import type { Callable } from "./arguments.js";

export type Constructor = new (...args: never) => unknown;

/** The parameters and the result of each way to construct F, or else to call it, in order. */
export type Overloads<F> = F extends Constructor ? Constructors<F> : Calls<F>;

type Constructors<F> = F extends
  | {
      new (...args: infer P1): infer R1;
      new (...args: infer P2): infer R2;
      new (...args: infer P3): infer R3;
      new (...args: infer P4): infer R4;
      new (...args: infer P5): infer R5;
      new (...args: infer P6): infer R6;
      new (...args: infer P7): infer R7;
      new (...args: infer P8): infer R8;
      new (...args: infer P9): infer R9;
      new (...args: infer P10): infer R10;
      new (...args: infer P11): infer R11;
      new (...args: infer P12): infer R12;
      new (...args: infer P13): infer R13;
      new (...args: infer P14): infer R14;
      new (...args: infer P15): infer R15;
      new (...args: infer P16): infer R16;
    }
  | Constructor
  ? [
      [P1, R1],
      [P2, R2],
      [P3, R3],
      [P4, R4],
      [P5, R5],
      [P6, R6],
      [P7, R7],
      [P8, R8],
      [P9, R9],
      [P10, R10],
      [P11, R11],
      [P12, R12],
      [P13, R13],
      [P14, R14],
      [P15, R15],
      [P16, R16],
    ]
  : never;

type Calls<F> = F extends
  | {
      (...args: infer P1): infer R1;
      (...args: infer P2): infer R2;
      (...args: infer P3): infer R3;
      (...args: infer P4): infer R4;
      (...args: infer P5): infer R5;
      (...args: infer P6): infer R6;
      (...args: infer P7): infer R7;
      (...args: infer P8): infer R8;
      (...args: infer P9): infer R9;
      (...args: infer P10): infer R10;
      (...args: infer P11): infer R11;
      (...args: infer P12): infer R12;
      (...args: infer P13): infer R13;
      (...args: infer P14): infer R14;
      (...args: infer P15): infer R15;
      (...args: infer P16): infer R16;
    }
  | Callable
  ? [
      [P1, R1],
      [P2, R2],
      [P3, R3],
      [P4, R4],
      [P5, R5],
      [P6, R6],
      [P7, R7],
      [P8, R8],
      [P9, R9],
      [P10, R10],
      [P11, R11],
      [P12, R12],
      [P13, R13],
      [P14, R14],
      [P15, R15],
      [P16, R16],
    ]
  : never;

/** An intersection drops a signature that F has already. One with its type parameters lost is new. */
export type IsGeneric<F, P extends unknown[], R> = [
  Overloads<F & (F extends Constructor ? new (...args: P) => R : (...args: P) => R)>,
  Overloads<F>,
] extends [infer With, infer Without]
  ? (<T>() => T extends With ? 1 : 2) extends <T>() => T extends Without ? 1 : 2
    ? false
    : true
  : never;
