// Which argument was written for which parameter, after the parameters have changed. It knows only
// how well each goes with each.

export const NO_FIT = 0;
export const FITS = 1;
export const OF_ITS_TYPE = 2;
export const NAMED_LIKE_IT = 3;

type Pair = readonly [argument: number, parameter: number];

export interface Alignment {
  /** The argument of each parameter that has one. */
  readonly argumentOf: ReadonlyMap<number, number>;
  /** The pairs that fit, but cannot be told from their rivals. */
  readonly doubtful: readonly Pair[];
}

const areRivals = (a: Pair, b: Pair) => a !== b && (a[0] === b[0] || a[1] === b[1]);
const unrivalled = (pairs: readonly Pair[]) =>
  pairs.filter((pair) => !pairs.some((other) => areRivals(pair, other)));

/** Where as many arguments as parameters compete, nothing of that type came or went: they keep their order. */
function evenGroups(open: readonly Pair[]): Pair[] {
  const seen = new Set<Pair>();
  return open.flatMap((start) => {
    if (seen.has(start)) return [];
    const group = new Set([start]);
    for (const pair of group) {
      seen.add(pair);
      for (const other of open) if (areRivals(pair, other)) group.add(other);
    }
    const [args, parameters] = [0, 1].map((side) =>
      [...new Set([...group].map((pair) => pair[side]))].sort((a, b) => a - b),
    );
    const inOrder = [...group].filter(([a, p]) => args.indexOf(a) === parameters.indexOf(p));
    return args.length === parameters.length && inOrder.length === args.length ? inOrder : [];
  });
}

/** The pairs that are part of some longest run in which both sides keep their order. */
function inLongestRuns(pairs: readonly Pair[]): Pair[] {
  const lengthsUpTo = (sign: number) => {
    const lengths = new Map<Pair, number>();
    for (const pair of pairs.toSorted((a, b) => sign * (a[0] - b[0]))) {
      const before = [...lengths].filter(
        ([[a, p]]) => sign * (pair[0] - a) > 0 && sign * (pair[1] - p) > 0,
      );
      lengths.set(pair, 1 + Math.max(0, ...before.map(([, length]) => length)));
    }
    return lengths;
  };
  const [forwards, backwards] = [lengthsUpTo(1), lengthsUpTo(-1)];
  const through = (pair: Pair) => (forwards.get(pair) ?? 0) + (backwards.get(pair) ?? 0);
  const longest = Math.max(...pairs.map(through));
  return pairs.filter((pair) => through(pair) === longest);
}

/** `scores` has a row for each argument. Names settle a pair, then types, and then the order. */
export function align(scores: readonly (readonly number[])[]): Alignment {
  let open = scores.flatMap((row, a) => row.flatMap((score, p): Pair[] => (score ? [[a, p]] : [])));
  const settled: Pair[] = [];
  const atLeast = (score: number) => open.filter(([a, p]) => scores[a][p] >= score);
  const steps = [
    () => unrivalled(atLeast(NAMED_LIKE_IT)),
    () => unrivalled(atLeast(OF_ITS_TYPE)),
    () => evenGroups(atLeast(OF_ITS_TYPE)),
    () => evenGroups(open),
    () => unrivalled(inLongestRuns([...settled, ...open])).filter((pair) => open.includes(pair)),
  ];
  for (let step = 0; open.length && step < steps.length; step++) {
    const found = steps[step]();
    if (!found.length) continue;
    settled.push(...found);
    open = open.filter((pair) => !found.some((each) => each === pair || areRivals(each, pair)));
    step = -1;
  }
  return { argumentOf: new Map(settled.map(([a, p]) => [p, a])), doubtful: open };
}
