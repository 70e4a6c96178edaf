// Cycles that pass through both injectors, on which Nest would wait for ever.
import { fail, problem, type ConfigClass, type Problem } from "../../../core/src/internal.js";
import { cycleThrough, nameOfToken, type Wrapper } from "../nest/nest-graph.js";

/** specwire's own providers mean nothing to the reader. */
const isPlumbing = ({ token }: Wrapper) =>
  typeof token === "symbol" && !!token.description?.startsWith("specwire ");

export function refuseDeadlock(type: ConfigClass, host: Wrapper): void {
  const cycle = cycleThrough(host)?.filter((provider) => !isPlumbing(provider));
  if (!cycle) return;
  const names = [type.name, ...cycle.map(({ token }) => nameOfToken(token)), type.name];
  fail(
    "CYCLE",
    type.name,
    `forRootAsync injects a provider that needs this container (${names.join(" -> ")}), so neither could be built. ` +
      `Take ${names[1]} out of \`inject\`, and declare it in the config with provided(${names[1]}).`,
  );
}

/** `labels` has the addresses that stand for specwire's providers. */
export function cycleProblem(
  receiver: Wrapper,
  waits: (provider: Wrapper) => Wrapper[],
  labels: ReadonlyMap<Wrapper | undefined, string>,
): Problem | undefined {
  const names = cycleThrough(receiver, waits)
    ?.filter((provider) => !isPlumbing(provider))
    .map((provider) => labels.get(provider) ?? `Nest's ${nameOfToken(provider.token)}`);
  if (!names) return undefined;
  const cycle = [...names, names[0]];
  const fix = `Each needs the other to be built first. Pass the provided field as lazy(c.…).`;
  return { ...problem("CYCLE", cycle[0], `${cycle.join(" -> ")}\n    ${fix}`), cycle };
}
