import { scopesAbove, shareWithFields } from "./graphql.js";
import { RequestScopes } from "./request-scopes.js";

const context = {};
const operation = { operation: "query" };

/** A resolver's arguments as graphql-jit gives them, with a path that shares no object with another. */
function argsAt(variableValues, ...keys) {
  const path = keys.reduce((prev, key) => ({ prev, key }), undefined);
  return [undefined, {}, context, { operation, variableValues, path }];
}

test("a field resolver finds the scopes of its own execution and top-level field", () => {
  const [first, second] = [{}, {}];
  const roots = [
    [first, "a"],
    [first, "b"],
    [second, "a"],
  ].map(([variables, key]) => ({ variables, key, scopes: new RequestScopes() }));
  for (const { variables, key, scopes } of roots) shareWithFields(argsAt(variables, key), scopes);
  for (const { variables, key, scopes } of roots)
    expect(scopesAbove(argsAt(variables, key, 0, "name"))).toBe(scopes);
  expect(scopesAbove(argsAt(second, "b", "name"))).toBeUndefined();
});
