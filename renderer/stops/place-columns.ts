import { unitFor } from '../../src/display/amounts';
import { setField } from '../../src/editing/drafts';
import { renamePlace } from '../../src/editing/places';
import { parseDegrees, parsePosition } from '../../src/formats/values';
import { t } from '../../src/messages';
import { number } from '../../src/model/fields';
import type { Item, Place } from '../../src/model/scenario';
import { degreesCodec, numberCodec, TEXT } from '../fields/codecs';
import type { Column, Row } from '../grid/table';
import { loadColumns } from './load-columns';
import { accessColumns, timeColumns } from './rule-columns';
import type { ColumnContext } from './table-shape';
import { lossColumns, urgencyColumns } from './urgency-columns';

/** Every column that the table of depots and stops can have, in order. */
export function placeColumns(context: ColumnContext): Column[] {
  const isStop = (row: Row): boolean => row.list[0] === 'stops';
  const stopsOnly = [urgencyColumns, loadColumns, timeColumns, accessColumns, lossColumns];
  return [
    {
      key: 'name',
      header: t('Name'),
      width: 170,
      codec: TEXT,
      isText: true,
      note: ({ item }) => (item.name ? undefined : String(item.id)),
    },
    ...positionColumns(context),
    ...stopsOnly
      .flatMap((columnsOf) => columnsOf(context))
      .map((column) => ({ ...column, appliesTo: isStop })),
    ...sheetColumns(context),
  ];
}

function positionColumns({ surface, format }: ColumnContext): Column[] {
  if (surface === 'plane') {
    const codec = numberCodec(format, number);
    return [
      { key: 'x', header: t('x (km)'), help: t('Km east on the grid.'), width: 76, codec },
      { key: 'y', header: t('y (km)'), help: t('Km north on the grid.'), width: 76, codec },
    ];
  }
  const degrees = (key: 'lat' | 'lon', header: string): Column => ({
    key,
    header,
    help: t('In degrees. You can paste both at once from a web map.'),
    width: 80,
    codec: degreesCodec(format, key),
    set(_, place: Place, value?: number) {
      if (value !== place[key]) delete place.located;
      setField(place, key, value);
    },
  });
  return [
    { ...degrees('lat', t('Latitude')), split: splitPosition },
    degrees('lon', t('Longitude')),
  ];
}

/** Web maps copy a position as `42.5069, 1.5212`. */
function splitPosition(text: string): string[] | null {
  const position = parseDegrees(text, 'lat') === null ? parsePosition(text) : null;
  return position && [String(position.lat), String(position.lon)];
}

/** What planning ignores, and sheets and exports show. */
function sheetColumns({ details, hasItems, format }: ColumnContext): Column[] {
  const text = { group: t('For the driver'), codec: TEXT, isText: true };
  const itemText = ({ name, quantity, unit = '' }: Item): string =>
    quantity === undefined
      ? name
      : [format.number(quantity), unitFor(quantity, unit), name].filter(Boolean).join(' ');
  const items: Column = {
    ...text,
    key: 'items',
    header: t('Order lines'),
    help: t('They come from the file of orders. To change them, import it again.'),
    width: 220,
    codec: { ...TEXT, write: (lines: Item[]) => lines.map(itemText).join(', ') },
    appliesTo: () => false,
  };
  return [
    { ...text, key: 'address', header: t('Address'), width: 190 },
    { ...text, key: 'contact', header: t('Contact'), width: 110 },
    { ...text, key: 'phone', header: t('Phone'), width: 110 },
    ...(hasItems ? [items] : []),
    { ...text, key: 'notes', header: t('Notes'), width: 200 },
    ...details.map((header): Column => ({
      ...text,
      key: `details:${header}`,
      header,
      width: 100,
      get: (place: Place) =>
        Object.hasOwn(place.details ?? {}, header) ? place.details![header] : undefined,
      set(_, place: Place, value?: string) {
        const changed = { ...place.details, [header]: value };
        const kept = Object.entries(changed).filter(
          (entry): entry is [string, string] => entry[1] !== undefined,
        );
        setField(place, 'details', kept.length > 0 ? Object.fromEntries(kept) : undefined);
      },
    })),
    {
      ...text,
      key: 'id',
      header: t('Id'),
      help: t('Files of orders find the stop by this.'),
      width: 80,
      isKey: true,
      required: true,
      set: (draft, place: Place, id: string) => renamePlace(draft, place, id),
    },
  ];
}
