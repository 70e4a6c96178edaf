import type { Node } from "typescript";
import { shown } from "../edit/change.js";
import { plainLines } from "../terminal.js";
import { envFlagsFor } from "./env-flags.js";
import { moves, type Remark } from "./model.js";
import type { Plan } from "./plan.js";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** In the form that editors and terminals turn into a link. */
function placeOf(node: Node): string {
  const file = node.getSourceFile();
  return `${shown(file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** Those with the same words in one file share a line. */
function section(title: string, remarks: readonly (Remark & { label?: string })[]): string[] {
  const groups = new Map<string, { place: string; text: string; labels: string[] }>();
  for (const { at, text, label } of remarks) {
    const key = `${at.getSourceFile().fileName} ${text}`;
    const group = groups.get(key) ?? { place: placeOf(at), text, labels: [] };
    groups.set(key, group);
    if (label) group.labels.push(label);
  }
  const lines = [...groups.values()]
    .sort((a, b) => a.place.localeCompare(b.place, "en", { numeric: true }))
    .map(({ place, text, labels }) => {
      const all = [...new Set(labels)];
      const names =
        all.length > 6
          ? `${all.slice(0, 5).join(", ")} and ${all.length - 5} more`
          : all.join(", ");
      return `  ${place}: ${names && `${names}: `}${text}`;
    });
  return lines.length ? ["", title, ...lines] : [];
}

function summary({ library, providers, configs }: Plan["parts"][number], verb: string): string {
  const share = `${providers.filter(moves).length} of ${counted(providers.length, "provider")}`;
  const target = configs.length ? ` to ${counted(configs.length, "config")}` : "";
  return `${verb} ${share} from ${library}${target}.`;
}

/** A path with a space, or with a sign that a shell reads, stays one argument. */
const asArgument = (text: string) =>
  /^[\p{L}\p{N}_./#@+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

function nextSteps({ root, parts, changes, isCompiled }: Plan, isWritten: boolean): string[] {
  if (!changes.length) return [];
  const install = isCompiled
    ? []
    : ["npm install specwire  (without it, the new configs could not be compiled first)"];
  if (!isWritten) return [...install, "the same command with --write"];
  return [
    ...install,
    "npx tsc --noEmit, and your tests",
    ...parts.flatMap(({ roots }) =>
      roots.map(([path, name]) =>
        [
          "npx specwire check",
          ...[`${shown(path)}#${name}`, ...envFlagsFor(root)].map(asArgument),
        ].join(" "),
      ),
    ),
    ...parts
      .filter(({ isInUse }) => !isInUse)
      .map(({ library }) => `npm uninstall ${library.toLowerCase()}`),
  ];
}

export function reportOf(plan: Plan, isWritten: boolean): string {
  const { parts, changes } = plan;
  const steps = nextSteps(plan, isWritten);
  const lines = [
    ...parts.map((part) => summary(part, isWritten ? "Moved" : "Would move")),
    `${counted(changes.length, "file")} ${isWritten ? "changed" : "would change"}.`,
    ...parts.flatMap(({ library, providers, decorated, doubts }) => [
      ...section(
        `Still in ${library}, and working as before:`,
        providers.flatMap(({ at, token, stays }) =>
          stays ? [{ at, label: token.label, text: stays }] : [],
        ),
      ),
      ...section(`Moved, but still decorated, as ${library} may build them here:`, decorated),
      ...section("To check:", doubts),
    ]),
    ...(steps.length ? ["", "Next, run:", ...steps.map((step) => `  ${step}`)] : []),
  ];
  return plainLines(lines.join("\n"));
}
