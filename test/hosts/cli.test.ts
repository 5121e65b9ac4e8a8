import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { thesisInstance } from '../../src/compare/recipe';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { METHODS } from '../../src/solver/methods';
import { soonest, startCli, startServing } from '../support/cli';
import { scratchFolder } from '../support/folder';

function fileOf(scenario) {
  const file = join(scratchFolder(), 'scenario.json');
  writeFileSync(file, JSON.stringify(scenario));
  return file;
}

/** Stops 10 and 30 km out along one road, driven at a km a minute. */
const LINE = {
  depots: [{ id: 'depot', x: 0, y: 0 }],
  stops: [
    { id: 'near', x: 10, y: 0 },
    { id: 'far', x: 30, y: 0, weight: 2 },
  ],
  vehicles: [{ id: 'truck', depot: 'depot' }],
};

describe('soonest solve', () => {
  test('prints the relief case as JSON, and nothing else', async () => {
    const { code, stdout, stderr } = await soonest('solve', fileOf(THESIS_RELIEF), '--json');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(JSON.parse(stdout)).toMatchObject({
      method: 'auto',
      status: 'optimal',
      loss: expect.closeTo(1038.2819, 3),
      baseline: { loss: expect.closeTo(1182.3302, 3) },
    });
  });

  test('prints a table that ends with the comparison', async () => {
    const { stdout } = await soonest('solve', fileOf(THESIS_RELIEF));
    expect(stdout).toMatch(/^1 +v6 +Village 6 +0\.3333 +70\.7 +09:11 +70\.7 /m);
    expect(stdout).toMatch(/^auto +1038\.3 .*\nnearest-first +1182\.3 /m);
    expect(stdout).toContain('12.2 % less loss than nearest-first.');
    expect(stdout).toMatch(/\nProven best\. Planned in .*\n$/);
  });

  test('shows cost, days, goods, shares and stock where there are any', async () => {
    const { stdout } = await soonest(
      'solve',
      fileOf({
        days: 2,
        currency: 'EUR',
        goods: [{ id: 'water', unit: 'cans' }],
        depots: [{ ...LINE.depots[0], stock: { water: 15 } }],
        stops: [{ ...LINE.stops[1], demand: { water: 20 }, splittable: true }],
        vehicles: [
          { ...LINE.vehicles[0], capacity: { water: 10 }, hours: [0, 70], cost: { perKm: 1 } },
        ],
      }),
    );
    expect(stdout).toMatch(/^Not served\n  far, 25 % of its need: /m);
    expect(stdout).toMatch(/^2 +far .* 2 +08:30 .* 25 % +5\scans (of )?water$/m);
    expect(stdout).toMatch(/^far +75 % +15\scans (of )?water +20\scans (of )?water$/m);
    expect(stdout).toMatch(/^depot +15\scans (of )?water +0$/m);
    expect(stdout).toMatch(/^auto +765\.0 +90\.00 +855\.00 /m);
  });

  test('charges the way home only when asked', async () => {
    const loss = async (...flags) =>
      JSON.parse((await soonest('solve', fileOf(LINE), '--json', ...flags)).stdout).loss;
    expect(await loss()).toBe(10 + 2 * 30);
    expect(await loss('--count-return')).toBe(10 + 2 * 30 + 60);
  });

  test('names the stops that it cannot serve, and keeps names from the terminal', async () => {
    const name = 'Hill\u001b[2J\u009b\nfarm';
    const file = fileOf({ ...LINE, stops: [LINE.stops[0], { id: name, x: 30, y: 0, dueBy: 5 }] });
    const table = await soonest('solve', file);
    expect(table.code).toBe(0);
    expect(table.stdout).toContain(
      '1 of 2 stops is served\n\nNot served\n  Hill\ufffd[2J\ufffd farm: ',
    );
    expect(table.stderr).toContain('1 of 2 stops cannot be served');
    const { stdout } = await soonest('solve', file, '--json');
    expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
    expect(JSON.parse(stdout).unserved[0].id).toBe(name);
  });

  test('gives the same plan for the same seed, workers and iterations', async () => {
    const file = fileOf(thesisInstance({ vertices: 80 }));
    const routes = async (seed) => {
      const flags = ['--method', 'ga', '--iterations', '5', '--workers', '1', '--seed', seed];
      return JSON.parse((await soonest('solve', file, '--json', ...flags)).stdout).routes;
    };
    const first = await routes('7');
    expect(await routes('7')).toEqual(first);
    expect(await routes('8')).not.toEqual(first);
  });

  test.skipIf(process.platform === 'win32')('keeps the best so far on Ctrl-C', async () => {
    // The warning about the unknown field shows that the command is under way.
    const file = fileOf({ ...thesisInstance({ vertices: 300 }), colour: 'red' });
    const { child, ended } = startCli(['solve', file, '--json', '--seconds', '3600']);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    const { code, stdout } = await ended;
    expect(code).toBe(0);
    const plan = JSON.parse(stdout);
    expect(plan.routes[0].stops).toHaveLength(299);
    expect(plan.loss).toBeLessThanOrEqual(plan.baseline.loss);
  });

  test.each([
    [['--seconds', 'soon'], /--seconds.*must be a number/],
    [['--workers', '0'], /--workers.*from 1 to 256/],
    [['--method', 'magic'], /no method "magic"/],
    [['--method', 'ga', '--set', 'colour=red'], /ga has no setting "colour"/],
    [['--now', '5'], /need --from/],
    [['--from', 'plan.json'], /needs --now/],
    [['--from', 'nowhere.json', '--now', '5'], /nowhere.json: There is no such file/],
    [['--from', 'package.json', '--now', '5'], /package.json is not a plan/],
    [['--lang', 'de'], /en, fr, es, ar/],
    [['--secnods', '1'], /Did you mean --seconds/],
  ])('exits 2 on %j', async (flags, message) => {
    const result = await soonest('solve', fileOf(LINE), ...flags);
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('exits 2 on a bad or missing file, with the place and no stack', async () => {
    const bad = await soonest('solve', fileOf({ ...LINE, stops: [{ id: 'a', weight: -1 }] }));
    expect(bad).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/weight must be 0 or more/),
    });
    const missing = await soonest('solve', 'nowhere.json');
    expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining('nowhere.json') });
    expect(bad.stderr + missing.stderr).not.toMatch(/^\s+at /m);
  });
});

describe('soonest solve --from', () => {
  const LOADED = {
    ...LINE,
    stops: LINE.stops.map((stop) => ({ ...stop, demand: 5 })),
    vehicles: [{ ...LINE.vehicles[0], capacity: 20, reloadMinutes: 10 }],
  };
  async function solved(scenario, from?, now?: number) {
    const flags = from ? ['--from', fileOf(from), '--now', String(now)] : [];
    const { stdout, stderr } = await soonest('solve', fileOf(scenario), '--json', ...flags);
    const plan = JSON.parse(stdout);
    const calls = plan.routes.map(({ stops }) =>
      stops.map(({ id, arrival }) => `${id} ${arrival}`).join(),
    );
    return { plan, calls, stderr };
  }

  test('goes on from where the truck is with what it carries, and again from its own output', async () => {
    const morning = await solved(LOADED);
    expect((await solved(LOADED, morning.plan, 15)).calls).toEqual(morning.calls);

    const changed = {
      ...LOADED,
      stops: [...LOADED.stops, { id: 'new', x: 15, y: 0, weight: 99, demand: 1 }],
    };
    const noon = await solved(changed, morning.plan, 15);
    expect(noon.calls).toEqual(['near 10,far 30,depot 60,new 85']);
    expect(noon.plan.progress.vehicles).toMatchObject([
      { heading: 'far', arrives: 30, aboard: ['far'] },
    ]);
    expect((await solved(changed, noon.plan, 75)).calls).toEqual(noon.calls);
  });

  test('takes a failed call and a breakdown from the file', async () => {
    const morning = await solved(LOADED);
    const { calls, stderr } = await solved(
      {
        ...LOADED,
        vehicles: [...LOADED.vehicles, { id: 'van', depot: 'depot' }],
        progress: {
          now: 15,
          done: [{ stop: 'near', vehicle: 'truck', arrival: 11, share: 0 }],
          withdrawn: ['truck'],
        },
      },
      morning.plan,
      15,
    );
    expect(calls).toEqual(['near 11', 'near 25,far 45']);
    expect(stderr).toContain('Stranded on truck: 10.');
  });
});

test('soonest trade-offs lists the plans that solve --choose picks from', async () => {
  // The urgent stop first drives 50 km and loses 250. The near one first drives 40 km and loses 410.
  const file = fileOf({
    ...LINE,
    stops: [
      { id: 'near', x: -10, y: 0 },
      { id: 'far', x: 20, y: 0, weight: 10 },
    ],
  });
  const { stdout } = await soonest('trade-offs', file, '--against', 'cost');
  expect(stdout).toMatch(/^1 +250\.0 .*50\.0 km +freshest.*\n2 +410\.0 .*40\.0 km .*cheapest$/m);
  expect(
    JSON.parse((await soonest('solve', file, '--choose', 'cheapest', '--json')).stdout).km,
  ).toBe(40);
});

test('soonest sheet reads a list on the globe and draws its map, with code loaded late', async () => {
  const [list, page] = ['stops.csv', 'sheets.html'].map((name) => join(scratchFolder(), name));
  writeFileSync(list, 'name,lat,lon,weight\nDondo,-19.61,34.74,2\nBúzi,-20.2,34.3,1\n');
  const { code } = await soonest('sheet', list, '--depot', '-19.82,34.84', '-o', page);
  expect(code).toBe(0);
  const html = readFileSync(page, 'utf8');
  expect(html).toContain('Natural Earth');
  expect(html).toMatch(/Dondo.*Búzi/s);
});

test('files may have spaces and accents in their names', async () => {
  const folder = scratchFolder();
  const [file, page, book] = ['relief é.json', 'fiche é.html', 'plan é.xlsx'].map((name) =>
    join(folder, name),
  );
  writeFileSync(file, JSON.stringify(THESIS_RELIEF));
  await soonest('sheet', file, '-o', page);
  expect(readFileSync(page, 'utf8')).toContain('Village 6');
  await soonest('export', file, '-o', book);
  const { stops } = JSON.parse((await soonest('import', book)).stdout);
  expect(stops).toHaveLength(THESIS_RELIEF.stops.length);
});

test('soonest methods lists every method, and the settings of one', async () => {
  const { stdout } = await soonest('methods');
  for (const { id } of METHODS) expect(stdout).toMatch(new RegExp(`^${id} `, 'm'));
  expect((await soonest('methods', 'ga')).stdout).toMatch(/^population +\d+ +\d+ to \d+/m);
});

describe('soonest serve', () => {
  async function serving() {
    const server = await startServing(scratchFolder());
    onTestFinished(() => server.stop());
    return server;
  }

  test('serves the app and its database, and ends cleanly', async () => {
    const { address, call, stop } = await serving();
    expect(await (await fetch(address)).text()).toContain('<title>Soonest</title>');
    expect(await call('listScenarios', {})).toEqual([]);
    expect((await stop()).code).toBe(process.platform === 'win32' ? null : 0);
  });

  test('exits 2 when its port is taken', async () => {
    const { port } = new URL((await serving()).address);
    const second = await soonest('serve', '--port', port, '--data', scratchFolder());
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('is in use') });
  });

  test('leaves no server behind when it is killed', async () => {
    const { address, child } = await serving();
    child.kill('SIGKILL');
    await vi.waitFor(() => expect(fetch(address)).rejects.toThrow('fetch failed'), 60_000);
  });
});
