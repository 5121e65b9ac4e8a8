import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { Choices, Target } from '../../src/formats/choices';
import { readFile } from '../../src/formats/read-file';

export const fixture = (name: string) => readFileSync(`${__dirname}/fixtures/${name}`);

export function read(content: string | Uint8Array, choices: Choices = {}, target: Target = {}) {
  return readFile({ name: 'list', bytes: Buffer.from(content) }, choices, target);
}

export async function stopsOf(content: string | Uint8Array, choices: Choices = {}) {
  return (await read(content, choices)).scenario.stops;
}

export async function questionOf(topic: string, content: string | Uint8Array) {
  return (await read(content)).questions.find((question) => question.topic === topic);
}

export function zip(files: Record<string, string | Uint8Array>, level: 0 | 6 = 6) {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

/** The stops of every fixture called `valley`. */
export const VALLEY = [
  { id: 'v1', name: 'Ordino', lat: 42.5562, lon: 1.5332, weight: 1250.5 },
  { id: 'v2', name: 'Sant Julià', lat: 42.4637, lon: 1.4913, weight: 2 },
  { id: 'v3', name: 'Canillo', lat: 42.5676, lon: 1.5976, weight: 0.25 },
];

/** A shapefile of points and its table of names, laid out as ESRI's specification says. */
export function shapefile(points: [east: number, north: number, name: Buffer][]) {
  const shp = Buffer.alloc(100 + 28 * points.length);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32LE(1000, 28);
  shp.writeInt32LE(1, 32);
  const dbf = Buffer.alloc(65 + 21 * points.length, ' ').fill(0, 0, 64);
  dbf[0] = 3;
  dbf.writeUInt32LE(points.length, 4);
  dbf.writeUInt16LE(65, 8);
  dbf.writeUInt16LE(21, 10);
  dbf.write('NAME', 32);
  dbf.write('C', 43);
  dbf[48] = 20;
  dbf[64] = 0x0d;
  points.forEach(([east, north, name], i) => {
    const at = 100 + 28 * i;
    shp.writeInt32BE(i + 1, at);
    shp.writeInt32BE(10, at + 4);
    shp.writeInt32LE(1, at + 8);
    shp.writeDoubleLE(east, at + 12);
    shp.writeDoubleLE(north, at + 20);
    name.copy(dbf, 66 + 21 * i);
  });
  return { 'sites.shp': shp, 'sites.dbf': dbf };
}

/** The parts of a workbook of one sheet, for cells that a writer library would not make. */
export function workbookParts(rows: string) {
  return {
    'xl/workbook.xml': '<workbook><sheets><sheet name="Stops" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Target="/xl/one.xml"/>
      <Relationship Id="b" Type="x/sharedStrings" Target="strings.xml"/></Relationships>`,
    'xl/strings.xml': `<sst><si><t>name</t></si><si><t>lat</t></si><si><t>lon</t></si><si><t>weight</t></si>
      <si><r><t>七</t></r><r><t>尾</t></r><rPh><t>ナナオ</t></rPh></si></sst>`,
    'xl/one.xml': `<worksheet><sheetData><row>${[0, 1, 2, 3].map((i) => `<c t="s"><v>${i}</v></c>`).join('')}</row>${rows}</sheetData></worksheet>`,
  };
}

/** A list of stops S1, S2, … with these further columns and cells. */
export function withColumns(header: string, ...rows: string[]) {
  const lines = rows.map((cells, i) => `S${i + 1},45.${i + 1},5.7,${cells}`);
  return [`name,lat,lon,${header}`, ...lines].join('\n');
}

/** An OpenDocument spreadsheet's `content.xml`, from the XML of its rows. */
export function odsContent(rows: string) {
  return `<office:document-content><office:body><office:spreadsheet><table:table table:name="Stops &amp; more">
    ${rows}</table:table></office:spreadsheet></office:body></office:document-content>`;
}
