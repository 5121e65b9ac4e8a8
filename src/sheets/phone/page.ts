import { t } from '../../messages';
import type { Route } from '../../model/plan';
import { css, documentOf, html, type Content } from '../html';
import { isCallLine, type DriversDay, type Line } from '../drivers-day';
import type { Printing } from '../job';
import { closureNotice } from '../map/closures';
import { breachesOf, factsOf, nothingLeftText, stampText } from '../words/day';
import { own, present, sideBySide, unbroken } from '../words/text';
import { entryOf } from './entry';

const STYLE = css`
  :root {
    color-scheme: light dark;
    --ground: #eef1f3;
    --card: #fff;
    --ink: #14181b;
    --faint: #4d565d;
    --action: #0b5f99;
  }
  @media (prefers-color-scheme: dark) {
    :root {
      --ground: #121517;
      --card: #23282c;
      --ink: #f1f3f5;
      --faint: #b4bcc2;
      --action: #8ecbf5;
    }
  }
  body {
    max-width: 32rem;
    margin: 0 auto;
    padding: 12px;
    background: var(--ground);
    color: var(--ink);
    font:
      16px/1.35 system-ui,
      sans-serif;
    overflow-wrap: anywhere;
  }
  h1,
  h2,
  h3,
  p {
    margin: 0 0 4px;
    white-space: pre-line;
  }
  h1 {
    font-size: 1.4rem;
  }
  h2 {
    margin-top: 16px;
    font-size: 1rem;
  }
  h3 {
    font-size: 1.1rem;
  }
  article {
    margin-top: 10px;
    padding: 12px;
    border-radius: 10px;
    background: var(--card);
  }
  .aside {
    border: 1px dashed var(--faint);
    background: none;
  }
  .top {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    gap: 12px;
  }
  .top b {
    white-space: nowrap;
  }
  .faint {
    color: var(--faint);
    font-size: 0.9rem;
  }
  .warning {
    margin: 8px 0;
    padding: 6px 8px;
    border: 2px solid;
    border-radius: 6px;
    font-weight: 700;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin-top: 10px;
  }
  .actions > * {
    display: flex;
    flex: 1;
    justify-content: center;
    align-items: center;
    gap: 2px;
    min-height: 44px;
    padding: 0 4px;
    white-space: nowrap;
    border: 1px solid var(--action);
    border-radius: 8px;
    color: var(--action);
    font-size: 0.85rem;
    font-weight: 600;
    text-decoration: none;
  }
  .actions > a:first-child {
    background: var(--action);
    color: var(--card);
  }
  article:has(:checked) :is(p, a) {
    display: none;
  }
`;

/** One page that needs no server and runs no script. */
export function phonePage(printing: Printing, { vehicle }: Route, days: DriversDay[]): string {
  const title = t('Route sheet: {vehicle}', { vehicle: own(vehicle) });
  const warnings = present([...breachesOf(printing, vehicle), closureNotice(printing)]);
  const dayOf = (driversDay: DriversDay): Content => [
    present([factsOf(printing, driversDay)]).map(
      (facts) => html`<h2>${facts.replace(/[^·\s][^·]*$/, unbroken)}</h2>`,
    ),
    driversDay.lines.length === 0 && html`<p class="warning">${nothingLeftText(driversDay)}</p>`,
    driversDay.lines.slice(0, printing.maxRows).map((line) => card(printing, driversDay.day, line)),
  ];
  const body = html`<main>
    <h1>${title}</h1>
    <p class="faint">${sideBySide([own(printing.scenario.name), stampText(printing)])}</p>
    ${warnings.map((text) => html`<p class="warning">${text}</p>`)} ${days.map(dayOf)}
  </main>`;
  return documentOf(title, STYLE, body);
}

function card(printing: Printing, day: number, line: Line): Content {
  const { title, time, address, contact, windows, goods, hazards, notes, way, links } = entryOf(
    printing,
    day,
    line,
  );
  const say = (look: string, ...all: string[]): Content =>
    present(all).map((text) => html`<p class="${look}">${text}</p>`);
  // A preview must not lead away from the app.
  const isPreview = printing.maxRows !== undefined;
  const link = (href: string | null | undefined, label: string): Content =>
    href && (isPreview ? html`<a>${label}</a>` : html`<a href="${href}">${label}</a>`);
  const actions = [
    link(links.directions, t('Navigate')),
    link(links.geo, t('Map app')),
    link(links.phone, t('Phone')),
    isCallLine(line) && html`<label><input type="checkbox" />${t('Done')}</label>`,
  ].filter(Boolean);
  return html`<article class="${isCallLine(line) ? 'call' : 'aside'}">
    <div class="top">
      <h3>${title}</h3>
      <b>${time}</b>
    </div>
    ${say('', address, contact)} ${say('faint', windows)}
    ${goods.total && html`<p><b>${goods.total}</b></p>`} ${say('', ...goods.lines, ...notes)}
    ${say('warning', hazards)} ${say('faint', way)}
    ${actions.length > 0 && html`<div class="actions">${actions}</div>`}
  </article>`;
}
