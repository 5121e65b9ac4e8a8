import { THESIS_RELIEF } from '../../src/samples/thesis';
import { changeBetween } from '../../src/store/change';

/** Keeps each save long enough for a kill to land inside it. */
const BALLAST = 'x'.repeat(100_000);

/** Each edit changes the stops and two other fields, so that half of one would show. */
function afterEdits(count) {
  const stops = Array.from({ length: count }, (_, i) => ({ id: `s${i}`, x: i, y: 0, weight: 1 }));
  return { ...THESIS_RELIEF, name: `${count} edits`, notes: count + BALLAST, stops };
}

/**
 * Kills a host amid a stream of saves, again and again, and checks what each next start finds.
 * `start` gives the host's `call` and `kill`. `expect` is the test runner's own.
 */
export async function killWhileSaving(kills, start, expect) {
  let confirmed = 0;
  let revision = null;

  async function save(host) {
    const change = changeBetween(revision && afterEdits(confirmed), afterEdits(confirmed + 1));
    const input = { id: 'case', revision, change, plans: [], shownPlan: null };
    ({ revision } = await host.call('saveScenario', input));
    confirmed++;
  }

  async function saveForEver(host) {
    for (;;) await save(host);
  }

  async function reopen() {
    const host = await start();
    if (confirmed === 0) return host;
    const stored = await host.call('getScenario', { id: 'case' });
    // The save that was under way may have got through.
    expect([0, 1]).toContain(stored.scenario.stops.length - confirmed);
    confirmed = stored.scenario.stops.length;
    revision = stored.revision;
    expect(stored.scenario).toEqual(afterEdits(confirmed));
    return host;
  }

  for (let kill = 0; kill < kills; kill++) {
    const host = await reopen();
    await save(host);
    const killed = new Promise((resolve) =>
      setTimeout(() => resolve(host.kill()), 1 + 2 * (kill % 17)),
    );
    await expect(saveForEver(host)).rejects.toThrow(/fetch failed|terminated|closed/);
    await killed;
  }
  const host = await reopen();
  expect(confirmed).toBeGreaterThanOrEqual(kills);
  expect(await host.call('checkStorage', {})).toEqual({ trouble: null });
}
