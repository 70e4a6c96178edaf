const RESERVED = /^(then|constructor|default|function|class|new|this|import|export|delete|switch)$/;

/** `HTTP_CLIENT`, `HTTPClient` and `http-client` all give `httpClient`. */
export function camelCase(text: string): string {
  const words = text.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? ["field"];
  const name = words
    .map(
      (word, at) =>
        (at ? word[0].toUpperCase() : word[0].toLowerCase()) + word.slice(1).toLowerCase(),
    )
    .join("");
  return /^\d/.test(name) || RESERVED.test(name) ? `the${capitalised(name)}` : name;
}

export const capitalised = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** Takes the name, with a number after it if it is taken. */
export function uniqueName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}
