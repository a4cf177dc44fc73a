/** HTML or SVG that is safe to write out as it is. Only `html` and `trusted` make it. */
export interface Markup {
  readonly markup: string;
}

export type Content = Markup | string | number | false | null | undefined | Content[];

/** Numbers and simple words, which are nearly all that a report holds. */
const PLAIN = /^[\w .,:;()/#%+-]*$/;

function render(content: Content): string {
  if (content === false || content === null || content === undefined) return "";
  if (Array.isArray(content)) return content.map(render).join("");
  if (typeof content === "object") return content.markup;
  const text = String(content);
  if (PLAIN.test(text)) return text;
  // XML has no way to write a control character, so a saved SVG could not be opened with one in it.
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n\t]/gu, " ");
}

/** A template whose strings are escaped, so that a user's text stays text. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  let markup = parts[0];
  for (let i = 0; i < contents.length; i++) markup += render(contents[i]) + parts[i + 1];
  return { markup };
}

/** The same, for drawings. */
export const svg = html;

/** Soffit's own styles and scripts; never a user's text. */
export function trusted(markup: string): Markup {
  return { markup };
}
