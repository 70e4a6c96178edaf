// The modules that have joined a container.
import type { InjectionToken } from "@nestjs/common";
import type { Module } from "@nestjs/core/injector/module.js";
import { type Branch, type Field, type Node } from "../../../core/src/internal.js";
import type { Wrapper } from "../nest/nest-graph.js";
import type { Definition } from "./definition.js";
import type { ExposedField } from "./exposures.js";
import { levelsFrom } from "./features.js";

/** One token of one module, and the field of the container that it stands for. */
export interface Exposed extends ExposedField {
  readonly field: Field;
  /** For one that Nest builds many times: each `provided` that Nest gives anew to each build. */
  readonly handed: { readonly site: Node; readonly token: InjectionToken }[];
}

/** A module, and the config that it stands for in its container. */
export interface Member {
  readonly module: Module;
  readonly definition: Definition;
  readonly branch: Branch;
  /** Its exposed providers, but for those that a test has overridden. */
  readonly exposed: Map<Wrapper, Exposed>;
  readonly overridden: Map<Wrapper, Exposed>;
}

/** For each config, the modules that hold it, the nearest first. A `provided` is looked for in those. */
export function holdersAmong(members: readonly Member[]): Map<Branch, Member[]> {
  const found = new Map<Branch, Member[]>();
  // The root comes last, as a feature's `imports` are nearer to its fields.
  const trees = members
    .toSorted((a, b) => Number(!!a.definition.options) - Number(!!b.definition.options))
    .map((member) => ({ member, levels: levelsFrom(member.branch) }));
  for (let depth = 0; trees.some(({ levels }) => levels[depth]); depth++)
    for (const { member, levels } of trees)
      for (const branch of levels[depth] ?? [])
        found.set(branch, [...(found.get(branch) ?? []), member]);
  // The config of `withConfig` sees what a provider of that module would, and no more.
  for (const member of members) if (member.definition.isOwn) found.set(member.branch, [member]);
  return found;
}
