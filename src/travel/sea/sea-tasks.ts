import type { Point } from '../../model/places';
import type { Hazard, Leg } from '../../model/plan';
import { defineTask } from '../../workers/task';
import { metresBetween } from '../roads/geometry';
import { legOf, roundedPoint } from '../roads/leg';
import { kept, loadNetwork } from '../roads/loaded';
import type { NetworkFile } from '../roads/network/prepare-network';
import { FAR_METRES } from '../roads/reach';
import { SeaWays } from './sea-ways';

/** How far past the places the coast is read. The next is tried while some have no way between them. */
const MARGINS_METRES = [50_000, 250_000, 1_250_000];

export interface SeaInput {
  file: NetworkFile;
  points: Point[];
}

export interface SeaTable {
  /** By place, as `SeaWays.metresFrom` gives them. */
  rows: Float64Array[];
  /** By place, how far it lies from the sea, or 0 if that is not worth telling. */
  inlandMetres: number[];
}

async function loadSea(input: SeaInput): Promise<{ ways: SeaWays; rows: Float64Array[] }> {
  const { scenery } = await loadNetwork(input.file);
  return kept(input, 'sea', input.points, () => {
    for (let step = 0; ; step++) {
      const ways = new SeaWays(scenery, input.points, MARGINS_METRES[step]);
      const rows = input.points.map((_, from) => ways.metresFrom(from));
      const isLast = step === MARGINS_METRES.length - 1;
      if (isLast || !rows.some((row) => row.includes(Infinity))) return { ways, rows };
    }
  });
}

const isFar = (metres: number, { doubtMetres }: SeaWays): boolean =>
  metres > Math.max(FAR_METRES, doubtMetres);

export const seaTableTask = defineTask<SeaInput, SeaTable>('sea.table', async (input) => {
  const { ways, rows } = await loadSea(input);
  const inland = ways.berths.map(({ inlandMetres }) => inlandMetres);
  return { rows, inlandMetres: inland.map((metres) => (isFar(metres, ways) ? metres : 0)) };
});

export const seaLegsTask = defineTask<SeaInput & { legs: [number, number][] }, Leg[]>(
  'sea.legs',
  async (input) => {
    const { ways } = await loadSea(input);
    function overLand(start: Point, end: Point): Hazard[] {
      const metres = metresBetween(start, end);
      const km = Math.round(metres) / 1000;
      return isFar(metres, ways) ? [{ type: 'land', km, at: roundedPoint(start) }] : [];
    }
    return input.legs.map(([from, to]): Leg => {
      const [start, end] = [ways.berths[from], ways.berths[to]];
      const sailing = ways.sailingOf(from, to);
      if (sailing === 'openSea') return {};
      const atSea = sailing === 'inland' ? [] : ways.lineBetween(from, to);
      const hazards =
        sailing === 'inland'
          ? overLand(start.place, end.place)
          : [...overLand(start.place, start.landing), ...overLand(end.landing, end.place)];
      const { path } = legOf([start.place, ...atSea, end.place], [], 0);
      return { path, ...(hazards.length > 0 && { hazards }) };
    });
  },
);
