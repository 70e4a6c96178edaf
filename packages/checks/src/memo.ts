import type { TypeChecker } from "typescript";

/** Remembers each answer for as long as the checker lives. An editor makes a new one at each change. */
export function memo<Key, Answer>(find: (checker: TypeChecker, key: Key) => Answer) {
  const answers = new WeakMap<TypeChecker, Map<Key, Answer>>();
  return (checker: TypeChecker, key: Key): Answer => {
    const known = answers.get(checker) ?? new Map<Key, Answer>();
    answers.set(checker, known);
    if (!known.has(key)) known.set(key, find(checker, key));
    return known.get(key) as Answer; // it was set above
  };
}
