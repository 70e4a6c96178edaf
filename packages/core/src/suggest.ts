/** What is left of the longer name once the shared start and end are cut: linear, unlike edit distance. */
function difference(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end;
}

/** A sentence that offers the nearest name, with a space before it; empty if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let nearest = "";
  let least = Math.max(3, name.length / 2);
  for (const candidate of known) {
    const distance = difference(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least && distance < name.length) [nearest, least] = [candidate, distance];
  }
  return nearest && ` Did you mean "${nearest}"?`;
}
