import { selectionOf } from "../../../core/src/internal.js";
import { graphOf } from "../../../inspect/src/graph.js";
import { groupsUsedBy } from "../../../inspect/src/groups.js";
import { describeNode, marksOf } from "../../../inspect/src/labels.js";
import { openConfig, type CommonFlags } from "../configure.js";
import { colours, plain, plainLines, print, printJson } from "../terminal.js";

export async function explain(target: string, wanted: string, flags: CommonFlags): Promise<void> {
  const { state } = await openConfig(target, flags);
  const { field } = selectionOf(state, wanted).picks[0];
  const { address } = field;
  const { nodes, edges } = graphOf(state);
  const byAddress = new Map(nodes.map((node) => [node.address, node]));
  const needs = edges
    .filter(({ from }) => from === address)
    .map(({ to, lazy }) => ({ address: to, lazy }));
  const neededBy = edges
    .filter(({ to }) => to === address)
    .map(({ from, lazy }) => ({ address: from, lazy }));
  const groups = groupsUsedBy(state, field);
  if (flags.json) return printJson({ ...byAddress.get(address), needs, neededBy, groups });

  const line = ({ address: at, lazy }: { address: string; lazy?: boolean }) => {
    const node = byAddress.get(at);
    const marks = [...(lazy ? ["lazy"] : []), ...(node ? marksOf(node) : [])].map(
      (mark) => ` [${mark}]`,
    );
    return `${colours.bold(plain(at))}  ${node ? plain(describeNode(node)) : ""}${marks.join("")}`;
  };
  const list = (title: string, items: readonly { address: string; lazy?: boolean }[]) => [
    title,
    ...(items.length ? items.map((item) => `  ${line(item)}`) : ["  nothing"]),
  ];
  const problems =
    byAddress.get(address)?.problems.map((message) => colours.red(`  ${plainLines(message)}`)) ??
    [];
  print(
    [
      line({ address }),
      ...problems,
      ...list("needs", needs),
      ...list("needed by", neededBy),
      ...groups.flatMap(({ name, addedBy }) =>
        list(
          `adding to the group ${plain(name)}`,
          addedBy.map((at) => ({ address: at })),
        ),
      ),
    ].join("\n"),
  );
}
