import { csvText } from './csv';
import { workbookOf } from './xlsx';

const COLUMNS = [
  ['Name', 'What drivers call the place.', 'Ordino'],
  ['Latitude', 'Degrees north; south is negative.', '42.556'],
  ['Longitude', 'Degrees east; west is negative.', '1.533'],
  ['Weight', 'How urgent it is: a stop at 2 loses twice as fast as one at 1.', '2'],
  ['Type', 'Write depot in the row where routes start.', 'depot'],
  ['Id', 'Optional. Lets a later file update this row.', 'v12'],
  ['Demand', 'Optional. The load left there.', '40'],
  ['Service minutes', 'Optional. The time spent there.', '15'],
  ['Opens at', 'Optional. The earliest start of service.', '08:30'],
  ['Due by', 'Optional. The latest start of service.', '14:00'],
  ['Notes', 'Optional. Printed on the route sheet.', 'Ask at the school'],
];

const HEADER = COLUMNS.map(([name]) => name);

export function templateWorkbook(): Promise<Uint8Array> {
  return workbookOf({ Stops: [HEADER], Help: [['Column', 'Meaning', 'Example'], ...COLUMNS] });
}

export function templateCsv(): string {
  return csvText([HEADER]);
}
