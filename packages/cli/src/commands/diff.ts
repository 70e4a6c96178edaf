import { diffStates } from "../../../inspect/src/diff.js";
import { graphOf } from "../../../inspect/src/graph.js";
import { describeNode } from "../../../inspect/src/labels.js";
import { configure, type CommonFlags } from "../configure.js";
import { loadClass } from "../load-class.js";
import { openSettings } from "../settings.js";
import { FAILED, plain, print, printJson, table } from "../terminal.js";

export async function diff(
  target: string,
  first: string,
  second: string,
  flags: CommonFlags & { exitCode?: boolean },
): Promise<void> {
  const type = await loadClass({ target, tsconfig: flags.tsconfig });
  // Without the environment, which could hide that one file gives an input and the other does not.
  const stateOf = async (load: string) =>
    configure(type, (await openSettings(type, { ...flags, load }, {})).settings).state;
  const [a, b] = [await stateOf(first), await stateOf(second)];
  a.throwIfAny(a.plan.problems);
  const { changed, affected } = diffStates(a, b);
  if (flags.exitCode && changed.length) process.exitCode = FAILED;
  if (flags.json) return printJson({ changed, affected });
  if (!changed.length) return print("no differences");
  const sides = [a, b].map((state) => {
    const { nodes, edges } = graphOf(state);
    const targets = new Map(edges.map(({ from, to }) => [from, to]));
    return new Map(
      nodes.map((node) => [
        node.address,
        describeNode(node) +
          (node.kind === "forward" ? ` -> ${targets.get(node.address) ?? "…"}` : ""),
      ]),
    );
  });
  print(
    table(
      ["changed", first, second],
      changed.map((address) => [address, ...sides.map((side) => side.get(address) ?? "")]),
    ),
  );
  if (affected.length)
    print(["", "affected", ...affected.map((address) => `  ${plain(address)}`)].join("\n"));
}
