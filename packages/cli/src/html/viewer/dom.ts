// The cast: page.ts writes every element that is asked for.
export const byId = (id: string) => document.getElementById(id) as HTMLElement;

export type Content = Node | string;

/** Strings become text, never markup. */
export function make(
  tag: string,
  attributes: Readonly<Record<string, string>>,
  ...children: Content[]
): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export const makeSvg = (tag: string) => document.createElementNS("http://www.w3.org/2000/svg", tag);

export const mark = (kind: string) => make("i", { class: `mark ${kind}` });
