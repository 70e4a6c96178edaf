// Decides which of Nest's providers can move.
import { ts } from "../../../../checks/src/compiler.js";
import { UsageError } from "../../terminal.js";
import { classOf, groupBy, holdBack, type Provider } from "../model.js";
import type { Wiring } from "../plan.js";
import type { Project } from "../source/project.js";
import { isPlainObject } from "../source/values.js";
import { moduleDecoratorOf, readParts, tokensMentionedBy, type Part } from "./read.js";
import { writeModules } from "./write.js";

function holdBackIn(project: Project, part: Part, siblings: readonly Part[]): void {
  const all = siblings.flatMap(({ providers }) => providers);
  const unread = all
    .filter(({ recipe }) => !recipe)
    .flatMap((at) => tokensMentionedBy(project, at));
  const byToken = groupBy(all, ({ token }) => token.key);
  for (const provider of part.providers) {
    const { key } = provider.token;
    if (!isPlainObject(part.metadata)) provider.stays ??= "its module's metadata has a spread";
    if (byToken.get(key)?.length !== 1 || unread.includes(key))
      provider.stays ??= `${part.name} may provide this token twice`;
  }
}

/** A field that a class makes is provided under that class too, which must not hide another provider. */
function holdBackNamesakes(parts: readonly Part[]): void {
  const all = parts.flatMap(({ providers }) => providers);
  const asked = new Set(
    all
      .flatMap(({ token, recipe }) => [token, ...(recipe?.needs.map((need) => need.token) ?? [])])
      .map(({ type }) => type),
  );
  for (const { providers } of parts)
    for (const [type, sharing] of groupBy(providers, classOf))
      for (const provider of sharing.filter(({ token }) => type && token.type !== type))
        if (asked.has(type) && sharing.length === 1)
          provider.stays ??= `its class, ${type?.name?.text}, is also provided under another token`;
}

function chosenParts(project: Project, parts: readonly Part[], only?: readonly string[]): Part[] {
  const own = parts.filter(({ metadata }) => project.isChosen(metadata));
  const names = [...new Set(own.map(({ name }) => name))].sort();
  const unknown = only?.find((name) => !names.includes(name));
  if (unknown)
    throw new UsageError(
      `--only: no Nest module that is left to move is named ${unknown}. There are: ${names.join(", ") || "none"}.`,
    );
  return own.filter(({ name }) => !only || only.includes(name));
}

export function nestWiring(project: Project, only?: readonly string[]): Wiring | undefined {
  const parts = readParts(project).filter(({ metadata }) => !project.isTest(metadata));
  const chosen = chosenParts(project, parts, only);
  const modules = project.files
    .filter((file) => project.isChosen(file))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .filter((type) => moduleDecoratorOf(project, type));
  if (!modules.length) return undefined;

  const byModule = groupBy(parts, ({ module }) => module);
  for (const part of chosen) holdBackIn(project, part, byModule.get(part.module) ?? []);
  const partOf = new Map<Provider, Part>(
    parts.flatMap((part) => part.providers.map((provider) => [provider, part])),
  );
  const byToken = groupBy(partOf.keys(), ({ token }) => token.key);
  holdBack([...partOf.keys()], (user, { token }) => {
    const all = byToken.get(token.key) ?? [];
    const own = all.filter((each) => partOf.get(each)?.module === partOf.get(user)?.module);
    return own.length ? own : all;
  });
  holdBackNamesakes(parts);
  return {
    library: "Nest",
    providers: chosen.flatMap(({ providers }) => providers),
    write: (drafts) => writeModules(drafts, chosen, parts, modules),
  };
}
