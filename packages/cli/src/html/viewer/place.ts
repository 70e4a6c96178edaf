// All that the user has chosen is in the URL, so Back, reload and a shared link show the same.

export interface Place {
  /** The address of the selected field or module. */
  readonly at?: string;
  /** The selection is shown in the overview, and not in its neighbourhood. */
  readonly inOverview?: boolean;
  /** The modules that are folded where the page would open them, or the reverse. */
  readonly toggled: readonly string[];
  /** Missing where the page chooses. */
  readonly lines?: boolean;
}

export function placeOf(hash: string): Place {
  const params = new URLSearchParams(hash.slice(1));
  return {
    at: params.get("at") ?? undefined,
    inOverview: params.get("view") === "overview",
    toggled: params.getAll("toggle"),
    lines: params.has("lines") ? params.get("lines") === "on" : undefined,
  };
}

export function hashOf({ at, inOverview, toggled, lines }: Place): string {
  const params = new URLSearchParams();
  if (at !== undefined) params.set("at", at);
  if (at !== undefined && inOverview) params.set("view", "overview");
  for (const module of toggled) params.append("toggle", module);
  if (lines !== undefined) params.set("lines", lines ? "on" : "off");
  return `#${params}`;
}
