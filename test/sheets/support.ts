import { parseScenario } from '../../src/model/parse-scenario';
import { printJob } from '../../src/sheets/print';
import { DEFAULT_PREFERENCES } from '../../src/store/preferences';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';

export async function print(json, { preferences = {}, method = 'nn', ...job } = {}) {
  return printJob(
    {
      scenario: parseScenario(json),
      plan: job.plan ?? (await plan(json, { method })),
      revision: 7,
      name: null,
      createdAt: '2026-03-22T06:00:00.000Z',
      page: 'sheets',
      preferences: { ...DEFAULT_PREFERENCES, locale: 'en-GB', ...preferences },
      ...job,
    },
    { workers: inlineWorkers() },
  );
}

export const pagesOf = (html) => html.split(/<section[^>]*>/).slice(1);

/** The words of each page, without its drawings. */
export function wordsOf(html) {
  return pagesOf(html).map((page) =>
    page.replace(/<figure[^]*?<\/figure>|<[^>]*>/g, ' ').replace(/\s+/g, ' '),
  );
}

/** One truck at 1 km a minute, with stops 10 km apart along a line. */
export function line(stops, vehicle = {}, rest = {}) {
  return {
    depots: [{ id: 'yard', x: 0, y: 0 }],
    stops: stops.map((stop, i) => ({ id: `s${i + 1}`, x: 10 * (i + 1), y: 0, ...stop })),
    vehicles: [{ id: 'truck', depot: 'yard', ...vehicle }],
    ...rest,
  };
}

/** Shops with all that a sheet can say of them, of which most crowd into one street. */
export function shops(count, vehicle = {}) {
  return {
    name: 'Round',
    depots: [{ id: 'dairy', lat: 42.5, lon: 1.5 }],
    stops: Array.from({ length: count }, (_, i) => ({
      id: `c${i + 1}`,
      name: `Shop ${i + 1}`,
      lat: i % 8 === 7 ? 42.55 + i / 1000 : 42.51 + (i % 3) / 5000,
      lon: 1.52 + i / 5000,
      address: `Carrer Major ${i + 1}`,
      phone: `555-01${i}`,
      notes: 'Back door',
      serviceMinutes: 7,
      demand: { crates: 3 },
      items: [
        { name: 'Hake', quantity: 2, unit: 'crates' },
        { name: 'Milk', quantity: 1, unit: 'crates' },
      ],
    })),
    vehicles: [{ id: 'van', depot: 'dairy', returns: true, ...vehicle }],
  };
}
