/** Text that is already HTML. Only `html` and `css` make any, and only from the program's own text. */
class Markup {
  constructor(readonly text: string) {}
}

export type { Markup };

/** `false`, null and undefined write nothing, so that a part can stand behind `&&`. */
export type Content = Markup | string | number | false | null | undefined | Content[];

/** Escapes every value, in text and in quoted attributes alike. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  // The source's indentation would be most of a long table's size.
  const pieces = parts.map((part, i) => part.replace(/\s*\n\s*/g, '\n') + write(values[i]));
  return new Markup(pieces.join(''));
}

export function css([rules]: TemplateStringsArray): Markup {
  return new Markup(rules);
}

/** The planner's own words, kept from reordering their neighbours if they run right to left. */
export function bdi(text: string): Markup {
  return html`<bdi>${text}</bdi>`;
}

export function joined(parts: Content[], separator: string): Content[] {
  return parts.filter(Boolean).map((part, i) => [i > 0 && separator, part]);
}

function write(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(write).join('');
  if (content === false || content === null || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
