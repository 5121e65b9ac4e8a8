import type { Page } from 'playwright';
import { thesisInstance } from '../../src/compare/recipe';
import { meanOf } from '../../src/compare/statistics';
import { medianOf } from '../../src/model/lists';
import { desktopSuite, launch } from '../desktop-app';

const SIZES = [100, 10_000];
/** Thirty frames a second. */
const MOST_FRAME_MS = 34;
/** An answer that takes longer than this is felt as a wait. */
const MOST_PAUSE_MS = 200;
const REPEATS = 5;

const MAP = { x: 480, y: 260 };
const GRID = { x: 200, y: 560 };

const GESTURES: Record<string, (page: Page, turn: number) => Promise<void>> = {
  async 'pan the map'({ mouse }, turn) {
    // From the margin, where there is no stop to take hold of.
    await mouse.move(30, 200);
    await mouse.down();
    await mouse.move(30 + (turn % 2 ? -20 : 20), 260, { steps: 15 });
    await mouse.move(30, 200, { steps: 15 });
    await mouse.up();
  },
  async 'zoom the map'({ mouse }, turn) {
    await mouse.move(MAP.x, MAP.y);
    await mouse.wheel(0, turn < 3 ? -200 : 300);
  },
  async 'scroll the grid'({ mouse }) {
    await mouse.move(GRID.x, GRID.y);
    for (let notch = 0; notch < 15; notch++) await mouse.wheel(0, 120);
  },
  'select a stop': ({ mouse }, turn) => mouse.click(GRID.x - 70, GRID.y + 26 * turn),
  async 'change a stop'({ keyboard }, turn) {
    await keyboard.type(`${turn}\n`, { delay: 150 });
  },
};

/** The milliseconds between the frames that are drawn during a gesture and just after it. */
async function framesDuring(page: Page, gesture: () => Promise<void>): Promise<number[]> {
  await page.evaluate(`{
    const times = (globalThis.frameTimes = [performance.now()]);
    const tick = () => times.push(performance.now()) && frameTimes === times && requestAnimationFrame(tick);
    requestAnimationFrame(tick);
  }`);
  await gesture();
  await page.waitForTimeout(250);
  const times = await page.evaluate<number[]>('[frameTimes, (frameTimes = null)][0]');
  return times.slice(1).map((time, i) => time - times[i]);
}

async function openPlanned(page: Page, stops: number): Promise<void> {
  const buffer = Buffer.from(JSON.stringify(thesisInstance({ vertices: stops + 1 })));
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file' }).click();
  await (await chooser).setFiles({ name: 'case.json', mimeType: '', buffer });
  await page.getByRole('tab', { name: 'Stops' }).waitFor();
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('menuitem', { name: 'Method and time' }).click();
  await page.getByLabel('Seconds').fill('3');
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Plan routes' }).click();
  await page.getByRole('region', { name: 'Result' }).waitFor();
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.getByRole('tab', { name: 'Stops' }).click();
  await page.waitForTimeout(2000);
}

export const smoothness = desktopSuite('smoothness', async (bench, folder) => {
  const rows = [];
  for (const stops of SIZES) {
    const { app, page } = await launch(folder);
    try {
      await page.setViewportSize({ width: 1366, height: 768 });
      await openPlanned(page, stops);
      for (const [gesture, perform] of Object.entries(GESTURES)) {
        const turns: number[][] = [];
        for (let turn = 0; turn < REPEATS; turn++)
          turns.push(await framesDuring(page, () => perform(page, turn)));
        const frames = turns.flat();
        rows.push({
          stops,
          gesture,
          'mean frame, ms': Math.round(meanOf(frames)),
          'longest pause, ms': Math.round(medianOf(turns.map((turn) => Math.max(...turn)))),
        });
      }
    } finally {
      await app.close();
    }
  }
  bench.table(rows);
  const frame = Math.max(...rows.map((row) => row['mean frame, ms']));
  const pause = Math.max(...rows.map((row) => row['longest pause, ms']));
  bench.target(`Frames of at most ${MOST_FRAME_MS} ms`, `${frame} ms`, frame <= MOST_FRAME_MS);
  bench.target(`Pauses of at most ${MOST_PAUSE_MS} ms`, `${pause} ms`, pause <= MOST_PAUSE_MS);
});
