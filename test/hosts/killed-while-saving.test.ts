import { expect, onTestFinished, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { changeBetween } from '../../src/store/change';
import { startServing } from '../support/cli';
import { scratchFolder } from '../support/folder';

const KILLS = 50;
/** Keeps each save long enough for a kill to land inside it. */
const BALLAST = 'x'.repeat(100_000);

/** Each edit changes the stops and two other fields, so that half of one would show. */
function afterEdits(count) {
  const stops = Array.from({ length: count }, (_, i) => ({ id: `s${i}`, x: i, y: 0, weight: 1 }));
  return { ...THESIS_RELIEF, name: `${count} edits`, notes: count + BALLAST, stops };
}

test('killed 50 times in the middle of saving, the app has every confirmed edit', async () => {
  const folder = scratchFolder();
  let server;
  let confirmed = 0;
  let revision = null;
  onTestFinished(() => server.stop());

  async function save() {
    const change = changeBetween(revision && afterEdits(confirmed), afterEdits(confirmed + 1));
    const input = { id: 'case', revision, change, plans: [], shownPlan: null };
    ({ revision } = await server.call('saveScenario', input));
    confirmed++;
  }

  async function saveForEver() {
    for (;;) await save();
  }

  async function reopen() {
    // On the tests' own Node the server starts no second process, so the kill hits the writer.
    server = await startServing(folder, process.execPath);
    if (confirmed === 0) return;
    const stored = await server.call('getScenario', { id: 'case' });
    // The save that was under way may have got through.
    expect(stored.scenario.stops.length - confirmed).toBeOneOf([0, 1]);
    confirmed = stored.scenario.stops.length;
    revision = stored.revision;
    expect(stored.scenario).toEqual(afterEdits(confirmed));
  }

  for (let kill = 0; kill < KILLS; kill++) {
    await reopen();
    await save();
    setTimeout(() => server.stop('SIGKILL'), 1 + (kill % 17));
    await expect(saveForEver()).rejects.toThrow(/fetch failed|terminated/);
    await server.stop();
  }
  await reopen();
  expect(confirmed).toBeGreaterThanOrEqual(KILLS);
  expect(await server.call('checkStorage', {})).toEqual({ trouble: null });
}, 900_000);
