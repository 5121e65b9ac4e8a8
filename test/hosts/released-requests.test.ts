import { expect, onTestFinished, test } from 'vitest';
import { openLog } from '../../src/app/log';
import { openServices } from '../../src/app/services';
import { REQUESTS } from '../../src/app/table';
import { validate } from '../../src/app/validate';
import { inlineWorkers } from '../../src/workers/inline';
import { fixturesOf } from '../store/support';
import { scratchFolder } from '../support/folder';

// Programs that were written for the first release must keep working.

const { json } = fixturesOf(1);
const RELEASED = `allowServer baseMap checkMethod checkStorage closureCost compareMethods
  deleteComparison dropMapUpload duplicateScenario explainStop getComparison
  getPlan getPreferences getScenario listBackups listComparisons listMaps
  listMethods listScenarios loadMap makeBackup mapTile markPlan planFleetSizes
  planRoutes purgeScenario readClosures readFile removeMap renameScenario
  restoreBackup roadAt saveScenario scoreRoutes searchPlaces sendMapChunk
  setPreferences setScenarioDeleted settlementsWithin showTiles startEmptyDatabase
  surveyRoads writePlan writeSheets writeTemplate writeUnweighted`.split(/\s+/);

function host() {
  const dataFolder = scratchFolder();
  const services = openServices({ workers: inlineWorkers(), dataFolder, log: openLog(dataFolder) });
  onTestFinished(services.close);
  const context = { ...services, signal: new AbortController().signal, report() {} };
  return (name, input) => REQUESTS[name].handle(validate(REQUESTS[name].input, input), context);
}

test('every released request is still there', () => {
  expect(Object.keys(REQUESTS)).toEqual(expect.arrayContaining(RELEASED));
});

test('a plan and preferences in the released form can be saved and printed', async () => {
  const call = host();
  const [scenario, plan] = [json('globe'), json('plan')];
  const { stops, ...set } = scenario;
  const head = { revision: 1, name: null, createdAt: '2026-03-22T06:00:00.000Z' };
  await call('saveScenario', {
    id: 'globe',
    revision: null,
    change: { set, unset: [], stops: { start: 0, remove: 0, insert: stops } },
    plans: [{ ...head, id: 'first', basedOn: null, printedAt: null, plan }],
    shownPlan: 'first',
  });
  expect(await call('getScenario', { id: 'globe' })).toMatchObject({
    scenario,
    shownPlan: { plan },
  });

  const preferences = {
    theme: 'auto',
    units: 'km',
    locale: null,
    clock: '24',
    paper: 'A4',
    onlineTiles: false,
  };
  const sheets = await call('writeSheets', {
    ...head,
    scenario,
    plan,
    page: 'sheets',
    preferences,
  });
  expect(sheets).toContain('Revision 1');
});
