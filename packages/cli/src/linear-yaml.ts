// The yaml library searches a whole map for each key, and the whole document for each alias. These do
// the same work in one pass.
import { isAlias, isScalar, visit, YAMLParseError, type Document, type Node } from "yaml";

/** The error that the library's option `uniqueKeys` would give. */
export function repeatedKey(document: Document): YAMLParseError | undefined {
  let error: YAMLParseError | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) {
          const [start = 0] = key.range ?? [];
          error = new YAMLParseError(
            [start, start + 1],
            "DUPLICATE_KEY",
            "Map keys must be unique",
          );
          return visit.BREAK;
        }
        seen.add(key.value);
      }
      return undefined;
    },
  });
  return error;
}

/** Leaves each alias only its own anchor to search. The library still counts the uses, against its limit. */
export function linkAliases(document: Document): void {
  const anchors = new Map<string, Node>();
  visit(document, {
    Node(_, node) {
      if (!isAlias(node)) {
        if (node.anchor) anchors.set(node.anchor, node);
        return;
      }
      const target = anchors.get(node.source);
      if (!target || isAlias(target)) return;
      const resolve = node.resolve.bind(node);
      node.resolve = (whole, context) =>
        context ? resolve(whole, { ...context, aliasResolveCache: [target] }) : target;
    },
  });
}
