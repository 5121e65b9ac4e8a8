import { css } from './html';

// Nothing rests on colour or on a background: many printers give neither.
export const STYLE = css`
  @page {
    margin: 12mm;
  }
  /* Browsers before Chrome 131 skip this rule, and print no page numbers. */
  @page {
    @bottom-right {
      content: 'Page ' counter(page) ' of ' counter(pages);
      font:
        8pt system-ui,
        sans-serif;
    }
  }
  * {
    box-sizing: border-box;
  }
  body {
    margin: 0;
    color: #000;
    font:
      9.5pt/1.3 system-ui,
      'Segoe UI',
      'Noto Sans',
      Arial,
      sans-serif;
    font-variant-numeric: tabular-nums;
    font-variant-ligatures: no-common-ligatures;
    overflow-wrap: anywhere;
  }
  section + section {
    break-before: page;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  td {
    padding: 0;
  }
  header {
    display: grid;
    grid-template-columns: minmax(0, auto) minmax(0, auto) max-content;
    gap: 8pt;
    margin-bottom: 8pt;
    padding-bottom: 3pt;
    border-bottom: 1.2pt solid;
    font-size: 8.5pt;
  }
  header span {
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .plan-name {
    text-align: right;
  }
  h1 {
    margin: 0;
    font-size: 17pt;
    line-height: 1.2;
  }
  h2 {
    margin: 10pt 0 3pt;
    font-size: 11pt;
    break-after: avoid;
  }
  p {
    margin: 3pt 0;
  }
  small {
    display: block;
    font-size: 7.5pt;
    font-weight: normal;
  }
  figure {
    margin: 7pt 0;
    break-inside: avoid;
  }
  figcaption {
    font-size: 7pt;
  }
  figure > svg {
    display: block;
    width: 100%;
    stroke-linejoin: round;
    font-size: 10px;
  }
  svg text {
    unicode-bidi: plaintext;
  }
  .map {
    padding: 1px;
    border: 0.6pt solid;
  }
  .list tr {
    break-inside: avoid;
  }
  .list th,
  .list td {
    padding: 2.5pt 4pt;
    border-bottom: 0.5pt solid #777;
    text-align: left;
    vertical-align: top;
  }
  .list th {
    border-bottom: 0.9pt solid #000;
    font-size: 8pt;
    vertical-align: bottom;
    overflow-wrap: normal;
  }
  .list .number {
    text-align: right;
    white-space: nowrap;
  }
  .list .tight {
    width: 1%;
    white-space: nowrap;
  }
  .list td.fine {
    font-size: 8pt;
  }
  .notes {
    width: 17%;
    white-space: pre-line;
  }
  .list .blank {
    border-left: 0.5pt solid #777;
  }
  .time {
    width: 9%;
  }
  .signature {
    width: 14%;
  }
  .call td {
    height: 25pt;
  }
  .done td,
  .depot td {
    font-style: italic;
  }
  .done td {
    color: #555;
  }
  .box {
    display: inline-block;
    width: 8pt;
    height: 8pt;
    border: 0.7pt solid;
  }
  .fill-in {
    display: flex;
    gap: 12pt;
    margin-top: 10pt;
  }
  .fill-in span {
    flex: 1;
    border-bottom: 0.5pt solid;
    font-size: 8pt;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 14pt;
  }
  .pair figure {
    margin: 0;
  }
  /* The map gives way, so that all else fits the shorter of the two papers. */
  .one-page {
    display: flex;
    flex-direction: column;
    height: 240mm;
  }
  .one-page > figure {
    display: flex;
    flex: 0 1 103mm;
    flex-direction: column;
    min-height: 35mm;
  }
  .one-page .map {
    flex: 1 1 0;
    min-height: 0;
  }
  .kept {
    break-inside: avoid;
  }
  .warning {
    padding: 3pt 6pt;
    border: 1.2pt solid;
    font-weight: bold;
  }
  @media screen {
    html {
      background: #dfe3e6;
    }
    section {
      max-width: 210mm;
      min-height: 297mm;
      margin: 12px auto;
      padding: min(12mm, 4vw);
      background: #fff;
      box-shadow: 0 1px 4px #0004;
    }
    .Letter section {
      max-width: 8.5in;
      min-height: 11in;
    }
  }
  /* A narrow preview shows the whole width of the page. */
  @media screen and (max-width: 600px) {
    body {
      zoom: 0.65;
    }
  }
`;
