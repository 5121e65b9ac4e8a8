import { desktopSuite, launch } from '../desktop-app';
import { medianSeconds, timed } from '../suite';

const REPEATS = 7;

export const opening = desktopSuite('opening', async (bench, folder) => {
  const seconds = await medianSeconds(REPEATS, async () => {
    const launched = await timed(() => launch(folder));
    await launched.result.app.close();
    return launched;
  });
  bench.target('A usable window within 2 s', `${seconds.toFixed(2)} s`, seconds <= 2);
});
