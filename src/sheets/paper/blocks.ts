import { t } from '../../messages';
import { sumOf } from '../../model/lists';
import { html, type Content, type Markup } from '../html';
import { heightOf, TYPE, type Face } from './measure';

// The parts of a page, each with its height in mm.

/** Between the margins of A4, which is the narrower paper. */
export const PAGE_WIDTH = 190;
export const CELL_PADDING = { across: 1.2, down: 0.8 };
export const GAP = { paragraph: 1.5, heading: 4, box: 1.5 };
const RULE = 0.3;
const WRITING_ROOM = 9;

/** What is never split between pages. */
export interface Block {
  height: number;
  content: Content;
  /** It stands on the same page as the next. */
  leads?: boolean;
  /** A row, under a head that is repeated on each page. */
  head?: Block;
}

/** `beside` follows on the same line, in the plain face. */
export type Text = [face: Face, text: string, beside?: string];

/** Lines of text, or a drawing that fits the row. */
export type Cell = Text[] | Markup;

export interface Column {
  head: string;
  /** Without it, an equal share of what the others leave. */
  width?: number;
  look?: 'number' | 'blank' | 'drawing';
}

export interface Row {
  /** One for each column. */
  cells: Cell[];
  /** This cell also takes the room of the next so many. */
  span?: [cell: number, more: number];
  look?: string;
  leastHeight?: number;
}

export const texts = (face: Face, ...all: string[]): Text[] =>
  all.filter(Boolean).map((text) => [face, text]);

const heightOfTexts = (lines: Text[], width: number): number =>
  sumOf(lines.map(([face, ...parts]) => heightOf(parts.join(' '), face, width)));

const written = (lines: Text[]): Content =>
  lines.map(([face, text, beside]) => {
    const after = beside && html` <span class="plain">${beside}</span>`;
    return html`<div class="${face}">${text}${after}</div>`;
  });

export function paragraph(text: string, face: Face = 'plain'): Block {
  const height = heightOf(text, face, PAGE_WIDTH) + GAP.paragraph;
  return { height, content: html`<p class="${face}">${text}</p>` };
}

export function warning(text: string): Block {
  const inset = 2 * (GAP.box + 2 * RULE);
  const height = heightOf(text, 'strong', PAGE_WIDTH - inset) + inset + GAP.paragraph;
  return { height, content: html`<p class="strong warning">${text}</p>` };
}

export function subheading(text: string): Block {
  const height = heightOf(text, 'strong', PAGE_WIDTH) + GAP.heading + GAP.paragraph;
  return { height, leads: true, content: html`<h2 class="strong">${text}</h2>` };
}

const blanksOf = (labels: string[]): Content =>
  labels.map((label) => html`<span class="fine">${label}</span>`);

/** Lines to write on, side by side. */
export function blanks(labels: string[]): Block {
  const content = html`<div class="blanks" style="height:${WRITING_ROOM}mm">
    ${blanksOf(labels)}
  </div>`;
  return { height: WRITING_ROOM, content };
}

/** A document's title and its main facts. Lines to write on may take the last third of its width. */
export function heading(title: string, facts: string, labels: string[] = []): Block {
  const width = labels.length > 0 ? (PAGE_WIDTH * 2) / 3 - GAP.heading : PAGE_WIDTH;
  const height =
    heightOf(title, 'title', width) + heightOf(facts, 'plain', width) + 2 * GAP.paragraph;
  const content = html`<div class="heading">
    <div style="width:${width}mm">
      <h1 class="title">${title}</h1>
      <p class="plain">${facts}</p>
    </div>
    ${labels.length > 0 && html`<div class="blanks">${blanksOf(labels)}</div>`}
  </div>`;
  return { height, content };
}

/** The room for text in a column. */
export const innerWidthOf = (width: number): number => width - 2 * CELL_PADDING.across - RULE;

/** Gives the function that makes the table's rows. */
export function tableOf(columns: Column[], pageWidth = PAGE_WIDTH): (row: Row) => Block {
  const free = pageWidth - sumOf(columns.map(({ width = 0 }) => width));
  const share = free / columns.filter(({ width }) => width === undefined).length;
  const widths = columns.map(({ width = share }) => width);
  const inner = (from: number, count = 1): number =>
    innerWidthOf(sumOf(widths.slice(from, from + count)));
  const framed = (height: number): number => height + 2 * CELL_PADDING.down + RULE;

  const head: Block = {
    height:
      framed(Math.max(...columns.map((column, i) => heightOf(column.head, 'fine', inner(i))))) +
      GAP.paragraph,
    content: html`<colgroup>
        ${widths.map((width) => html`<col style="width:${((100 * width) / pageWidth).toFixed(2)}%" />`)}
      </colgroup>
      <thead>
        <tr>
          ${columns.map((column) =>
            column.head
              ? html`<th scope="col" class="fine ${column.look}">${column.head}</th>`
              : html`<td></td>`,
          )}
        </tr>
      </thead>`,
  };

  return ({ cells, span: [wide, more] = [0, 0], look, leastHeight = 0 }) => {
    const shown = cells
      .map((cell, i) => ({ cell, i, count: i === wide ? 1 + more : 1 }))
      .filter(({ i }) => i <= wide || i > wide + more);
    const heights = shown.map(({ cell, i, count }) =>
      Array.isArray(cell) ? heightOfTexts(cell, inner(i, count)) : TYPE.plain.leading,
    );
    const content = html`<tr class="${look}" style="height:${leastHeight}mm">
      ${shown.map(
        ({ cell, i, count }) =>
          html`<td class="${columns[i].look}" colspan="${count}">
            ${Array.isArray(cell) ? written(cell) : cell}
          </td>`,
      )}
    </tr>`;
    return { head, content, height: Math.max(leastHeight, framed(Math.max(...heights))) };
  };
}

/** The blocks, with each run of rows put into its table. */
export function contentOf(blocks: Block[]): Content {
  const runs: Block[][] = [];
  for (const block of blocks) {
    if (block.head && runs.at(-1)?.[0].head === block.head) runs.at(-1)!.push(block);
    else runs.push([block]);
  }
  return runs.map((run) =>
    run[0].head
      ? html`<table>
          ${run[0].head.content}
          <tbody>
            ${run.map(({ content }) => content)}
          </tbody>
        </table>`
      : run[0].content,
  );
}

/** What a preview says in place of the rows that it leaves out. */
export function unpreviewed(count: number): Block[] {
  if (count <= 0) return [];
  return [
    paragraph(
      t(
        '{count, plural, one {# more row is printed, but not previewed.} other {# more rows are printed, but not previewed.}}',
        { count },
      ),
    ),
  ];
}

export const TICK_BOX = html`<span class="box"></span>`;
