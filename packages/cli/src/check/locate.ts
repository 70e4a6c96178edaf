import { relative } from "node:path";
import { Config, findField, type Branch } from "../../../core/src/internal.js";
import { positionsOf } from "./class-positions.js";
import { classAt } from "./class-source.js";

/** As editors count: from 1. The file is relative to the working directory. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

interface Member {
  readonly owner: Branch;
  readonly name: string;
}

/** The members that an address could stand for, the likeliest first. */
function membersAt(root: Branch, address: string): Member[] {
  const members: Member[] = [];
  let owner: Branch | undefined = root;
  for (const name of address.split(".")) {
    // A local input that the parent gives is written in the parent's field.
    if (!owner || owner.given.has(name)) break;
    members.unshift({ owner, name });
    owner = owner.fields.get(name)?.child;
  }
  return members;
}

function lineageOf({ type }: Branch): object[] {
  const lineage: object[] = [];
  for (let at: object | null = type; at && at !== Config; at = Reflect.getPrototypeOf(at)) {
    lineage.push(at);
  }
  return lineage;
}

/** Adds where each one's field is written or, for a field that is not in the source, its class. */
export async function locate<Finding extends { readonly address: string }>(
  root: Branch,
  findings: readonly Finding[],
): Promise<(Finding & { readonly location?: Location })[]> {
  const candidates = findings.map(({ address }) => membersAt(root, address));
  const positions = await positionsOf(
    new Set(candidates.flat().flatMap(({ owner }) => lineageOf(owner))),
  );
  const sources = new Map([...positions].map(([type, position]) => [type, classAt(position)]));

  return findings.map((finding, index) => {
    const [position] = [
      ...candidates[index].flatMap(({ owner, name }) =>
        lineageOf(owner).flatMap((type) => sources.get(type)?.members.get(name) ?? []),
      ),
      sources.get((findField(root, finding.address)?.owner ?? root).type)?.start,
    ];
    if (!position) return finding;
    const { path, line, column } = position;
    return {
      ...finding,
      location: { file: relative("", path), line: line + 1, column: column + 1 },
    };
  });
}
