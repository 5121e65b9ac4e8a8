import { currentLanguage, directionOf } from '../messages';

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

/** Its values are not escaped, so they must be the program's own. */
export function css(parts: TemplateStringsArray, ...values: (string | number)[]): Markup {
  return new Markup(parts.map((part, i) => part + (values[i] ?? '')).join(''));
}

/** One file in the current language that needs no other, and may load or run nothing. */
export function documentOf(title: string, style: Content, body: Content): string {
  const language = currentLanguage();
  return html`<!doctype html>
    <html lang="${language}" dir="${directionOf(language)}">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <meta name="referrer" content="no-referrer" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <style>
          ${style}
        </style>
      </head>
      <body>
        ${body}
      </body>
    </html>`.text;
}

function write(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(write).join('');
  if (content === false || content === null || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
