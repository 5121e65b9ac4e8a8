import { css } from '../html';
import { CELL_PADDING, GAP, PAGE_WIDTH } from './blocks';
import { TYPE } from './measure';

// In mm.
export const MARGIN = 10;
export const HEADER_HEIGHT = 7;
export const QR_SIZE = 10;

const FACES = Object.entries(TYPE).map(
  ([name, { points, leading, isBold }]) =>
    `.${name} { font-size: ${points}pt; line-height: ${leading}mm; font-weight: ${isBold ? 700 : 400}; }`,
);

// Nothing rests on colour or on a background: many printers give neither.
export const STYLE = css`
  @page {
    margin: ${MARGIN}mm;
  }
  * {
    box-sizing: border-box;
  }
  body {
    margin: 0;
    color: #000;
    font-family: Arial, Helvetica, 'Liberation Sans', 'Noto Sans', sans-serif;
    font-variant-numeric: tabular-nums;
    font-variant-ligatures: no-common-ligatures;
    overflow-wrap: anywhere;
    text-size-adjust: none;
  }
  ${FACES.join('\n')}
  /* On the wider paper too, since heights are reckoned for this width. */
  section {
    max-width: ${PAGE_WIDTH}mm;
    margin: 0 auto;
  }
  section + section {
    break-before: page;
  }
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    gap: 5mm;
    height: ${HEADER_HEIGHT - 2}mm;
    margin-bottom: 2mm;
    border-bottom: 1pt solid;
  }
  header span {
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  h1 {
    margin: 0;
  }
  h2 {
    margin: 0;
    padding: ${GAP.heading}mm 0 ${GAP.paragraph}mm;
  }
  p {
    margin: 0 0 ${GAP.paragraph}mm;
  }
  .warning {
    padding: ${GAP.box}mm;
    border: 1.5pt solid;
  }
  .heading {
    display: flex;
    gap: ${GAP.heading}mm;
    padding-bottom: ${GAP.paragraph}mm;
  }
  .blanks {
    display: flex;
    flex: 1;
    align-items: end;
    gap: 0 5mm;
  }
  .blanks span {
    flex: 1;
    border-bottom: 0.5pt solid;
  }
  .heading .blanks {
    flex-direction: column;
    align-items: stretch;
    padding-bottom: ${GAP.paragraph}mm;
  }
  .heading .blanks span {
    display: flex;
    align-items: end;
  }
  figure {
    margin: 0;
    break-inside: avoid;
  }
  figure > svg {
    display: block;
    width: 100%;

    stroke-linejoin: round;
    font-size: 10px;
    direction: ltr;
  }
  figcaption {
    padding-top: 0.5mm;
  }
  svg text {
    unicode-bidi: plaintext;
  }
  table {
    width: 100%;
    margin-top: ${GAP.paragraph}mm;
    border-spacing: 0;
    table-layout: fixed;
  }
  tr {
    break-inside: avoid;
  }
  th,
  td {
    padding: ${CELL_PADDING.down}mm ${CELL_PADDING.across}mm;
    border-bottom: 0.5pt solid #777;
    text-align: start;
    vertical-align: top;
  }
  thead th,
  thead td {
    border-bottom: 0.9pt solid #000;
    vertical-align: bottom;
  }
  th,
  td div {
    white-space: pre-line;
  }
  td span.plain {
    display: inline-block;
    line-height: ${TYPE.plain.leading}mm;
  }
  .number {
    text-align: end;
  }
  tbody .blank {
    border-inline-start: 0.5pt solid #777;
  }
  td.drawing {
    padding-block: 0;
    line-height: 0;
    vertical-align: middle;
  }
  .aside td {
    background: #f0f0f0;
  }
  .qr {
    width: ${QR_SIZE}mm;
    height: ${QR_SIZE}mm;
    shape-rendering: crispEdges;
  }
  .box {
    display: inline-block;
    width: 3mm;
    height: 3mm;
    border: 0.7pt solid;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 6mm;
  }
  .pair figure {
    margin-top: 2mm;
  }
  @media screen {
    html {
      background: #dfe3e6;
    }
    section {
      width: 210mm;
      max-width: none;
      min-height: 297mm;
      margin: 12px auto;
      padding: ${MARGIN}mm;
      background: #fff;
      box-shadow: 0 1px 4px #0004;
    }
    .Letter section {
      width: 8.5in;
      padding-inline: calc((8.5in - ${PAGE_WIDTH}mm) / 2);
      min-height: 11in;
    }
  }
  /* A narrow preview shows the whole width of the page. */
  @media screen and (max-width: 830px) {
    body {
      zoom: 0.7;
    }
  }
  @media screen and (max-width: 580px) {
    body {
      zoom: 0.45;
    }
  }
`;
