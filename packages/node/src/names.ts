/** Equal for `poolSize`, `pool_size`, `pool-size` and `POOL_SIZE`. */
export const looseName = (name: string): string => name.replace(/[_-]/g, "").toLowerCase();

/**
 * Whether one letter too many, too few or wrong, or two in the wrong order, is all that parts two
 * names. A digit is no slip, as it tells `DB1_URL` from `DB2_URL`; nor is anything in a short name.
 */
export function isOneSlipFrom(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1 || Math.max(a.length, b.length) < 4)
    return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsAgree = (inA: number, inB: number) =>
    a.slice(at + inA) === b.slice(at + inB) &&
    !/\d/.test(a.slice(at, at + inA) + b.slice(at, at + inB));
  const isSwapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
  return isSwapped || restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1);
}

/** The name that a key spells in another way, or with one slip. */
export function slipOf(key: string, names: readonly string[]): string | undefined {
  const loose = looseName(key);
  return (
    names.find((name) => looseName(name) === loose) ??
    names.find((name) => isOneSlipFrom(loose, looseName(name)))
  );
}
