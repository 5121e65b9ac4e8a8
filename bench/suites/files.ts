import { utils, write } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { readFileTask } from '../../src/formats/tasks';
import { csvText } from '../../src/formats/writers/csv';
import { workbookOf } from '../../src/formats/writers/xlsx';
import { InputError } from '../../src/model/errors';
import { MAX_STOPS } from '../../src/model/limits';
import { geopackage } from '../../test/formats/geopackage';
import { timed, type Bench, type Suite } from '../suite';

const IMPORT_SECONDS = 3;
const REFUSAL_SECONDS = 2;

type Village = [id: string, name: string, lat: number, lon: number, population: number];
type Content = string | Uint8Array;

const HEADER = ['id', 'name', 'lat', 'lon', 'population'];

function villages(count: number): Village[] {
  const degrees = (from: number, i: number, stride: number): number =>
    Number((from + ((i * stride) % 1)).toFixed(6));
  return Array.from({ length: count }, (_, i) => [
    `v${i}`,
    `Village ${i}`,
    degrees(-19, i, 0.7548777),
    degrees(33, i, 0.5698403),
    50 + (i % 900),
  ]);
}

/** As many as the format holds. */
const XLS_ROWS = 65_536;
/** More would be refused for their size alone. */
const ODS_ROWS = 60_000;

function odsContent(rows: (string | number)[][]): string {
  const cellOf = (value: string | number): string =>
    typeof value === 'number'
      ? `<table:table-cell office:value-type="float" office:value="${value}"><text:p>${value}</text:p></table:table-cell>`
      : `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  const body = rows.map((row) => `<table:table-row>${row.map(cellOf).join('')}</table:table-row>`);
  return `<office:spreadsheet><table:table table:name="Stops">${body.join('')}</table:table></office:spreadsheet>`;
}

const FORMS: Record<string, (rows: Village[]) => Content | Promise<Content>> = {
  CSV: (rows) => csvText([HEADER, ...rows]),
  XLSX: (rows) => workbookOf({ Stops: [HEADER, ...rows] }),
  XLS: (rows) =>
    write(utils.book_new(utils.aoa_to_sheet([HEADER, ...rows.slice(0, XLS_ROWS - 1)])), {
      bookType: 'xls',
      type: 'buffer',
    }),
  ODS: (rows) =>
    zipSync({ 'content.xml': Buffer.from(odsContent([HEADER, ...rows.slice(0, ODS_ROWS)])) }),
  GeoPackage: (rows) => geopackage(rows.map(([, name, lat, lon]) => [lon, lat, name])),
  VROOM: (rows) =>
    JSON.stringify({
      vehicles: [],
      jobs: rows.map(([, , lat, lon], id) => ({ id, location: [lon, lat] })),
    }),
  Solomon: (rows) =>
    `BENCH\nNUMBER CAPACITY\n25 200\n0 0 0 0 0 999 0\n${rows.map(([, , lat, lon], i) => `${i + 1} ${lon} ${lat} 1 0 999 1`).join('\n')}`,
  GeoJSON: (rows) =>
    JSON.stringify({
      type: 'FeatureCollection',
      features: rows.map(([id, name, lat, lon, population]) => ({
        type: 'Feature',
        properties: { id, name, population },
        geometry: { type: 'Point', coordinates: [lon, lat] },
      })),
    }),
  KML: (rows) =>
    `<kml>${rows.map(([, name, lat, lon]) => `<Placemark><name>${name}</name><Point><coordinates>${lon},${lat}</coordinates></Point></Placemark>`).join('\n')}</kml>`,
  GPX: (rows) =>
    `<gpx>${rows.map(([, name, lat, lon]) => `<wpt lat="${lat}" lon="${lon}"><name>${name}</name></wpt>`).join('\n')}</gpx>`,
};

/** The number of stops read on a worker, or null for a refusal at a limit. */
async function timeReading(
  { workers }: Bench,
  content: Content,
): Promise<{ result: number | null; seconds: number }> {
  const file = { name: 'villages', bytes: Buffer.from(content) };
  return timed(async () => {
    try {
      return (await workers.run(readFileTask, { file, choices: {}, target: {} })).scenario.stops
        .length;
    } catch (error) {
      if (error instanceof InputError && error.message.includes('limit')) return null;
      throw error;
    }
  });
}

async function run(bench: Bench): Promise<void> {
  const refuse = async (what: string, content: Content): Promise<void> => {
    const { result, seconds } = await timeReading(bench, content);
    bench.target(
      `${what} is refused in under ${REFUSAL_SECONDS} s`,
      `${seconds.toFixed(2)} s`,
      result === null && seconds < REFUSAL_SECONDS,
    );
  };
  for (const [form, write] of Object.entries(FORMS)) {
    const { result, seconds } = await timeReading(bench, await write(villages(MAX_STOPS)));
    bench.target(
      `20,000 rows of ${form} import in under ${IMPORT_SECONDS} s`,
      `${seconds.toFixed(2)} s`,
      result === MAX_STOPS && seconds < IMPORT_SECONDS,
    );
    await refuse(`${form} far past the limit`, await write(villages(100_000)));
  }
  await refuse('CSV of 20,001 rows', await FORMS.CSV(villages(MAX_STOPS + 1)));
  await refuse(
    'CSV of 49 MB',
    `${HEADER.join()}\n${'v,Village,-19.5,33.5,100\n'.repeat(2_050_000)}`,
  );
  const tooLarge = new Uint8Array(60 * 2 ** 20).fill(0x20);
  await refuse('A file of 60 MB', tooLarge);
  await refuse('An archive that unzips to 60 MB', zipSync({ 'villages.csv': tooLarge }));
}

export const filesSuites: Suite[] = [{ name: 'files', run }];
