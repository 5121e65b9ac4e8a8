import { bdi, html, joined, type Content, type Markup } from './html';
import type { Printing } from './job';
import { STYLE } from './style';

/** One file that needs no other, and may load or run nothing. */
export function documentOf(printing: Printing, title: string, sections: Content): string {
  const { paper } = printing.preferences;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <meta name="viewport" content="width=device-width" />
        <title>${title}: ${printing.scenario.name}</title>
        <style>
          ${STYLE} @page {
            size: ${paper};
          }
        </style>
      </head>
      <body class="${paper}">
        ${sections}
      </body>
    </html>`.text;
}

/** Begins on a new page. It is a table because browsers repeat a table's head on every page. */
export function section(printing: Printing, subject: string, body: Content): Markup {
  const { scenario, revision, name, createdAt, format } = printing;
  return html`<section>
    <table role="presentation">
      <thead>
        <tr>
          <td>
            <header>
              <span class="subject">${bdi(subject)} · ${bdi(scenario.name)}</span>
              <span class="plan-name">${name && bdi(name)}</span>
              <span><b>Revision ${revision}</b> · ${bdi(format.dateTime(createdAt))}</span>
            </header>
          </td>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td>${body}</td>
        </tr>
      </tbody>
    </table>
  </section>`;
}

export function heading(title: Content, facts: Content[]): Markup {
  return html`<h1>${title}</h1>
    <p class="facts">${joined(facts, ' · ')}</p>`;
}

export interface Column<Row> {
  head: string;
  /** Class names from the style sheet. */
  look?: string;
  cell(row: Row): Content;
}

export function table<Row>(
  { maxRows = Infinity, format }: Printing,
  columns: (Column<Row> | false)[],
  rows: Row[],
  lookOf?: (row: Row) => string,
): Markup {
  const shown = columns.filter((column) => column !== false);
  const line = (row: Row): Markup =>
    html`<tr class="${lookOf?.(row)}">
      ${shown.map(({ look, cell }) => html`<td class="${look}">${cell(row)}</td>`)}
    </tr>`;
  const rest = rows.length - maxRows;
  return html`<table class="list">
      <thead>
        <tr>
          ${shown.map(({ look, head }) => html`<th scope="col" class="${look}">${head}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.slice(0, maxRows).map(line)}
      </tbody>
    </table>
    ${rest > 0 && html`<p>${format.number(rest)} more rows are printed, but not previewed.</p>`}`;
}

/** A lesser line within a cell. */
export function aside(content: Content): Content {
  return content && html`<small>${content}</small>`;
}
