import type { Format } from '../../src/display/format';
import { labelOf, placesOf } from '../../src/model/places';
import type { Place, Scenario } from '../../src/model/scenario';
import { distanceCodec, durationCodec, refuse, YES_OR_NO, type Codec } from '../fields/codecs';
import { indexRows, type Table } from '../grid/table';
import { edit } from '../state';

export const linkRowsOf = indexRows(
  ({ travel }) => [[['travel', 'links'], travel?.model === 'links' ? travel.links : []]],
  // A link has no id, so it is known by its row: all keys are repeats of one.
  () => 'link',
);

/** A link's end: a place's id, or its name if that is its alone. Any other text names a junction. */
export function endCodec(scenario: Pick<Scenario, 'stops' | 'depots'>): Codec<string> {
  const places = new Map(placesOf(scenario).map((place) => [place.id, place]));
  const byName = new Map<string, Place[]>();
  for (const place of places.values()) {
    const name = labelOf(place).toLowerCase();
    if (!byName.get(name)?.push(place)) byName.set(name, [place]);
  }
  const write = (id: string): string => {
    const name = labelOf(places.get(id) ?? { id });
    const isPlain = byName.get(name.toLowerCase())?.length === 1 && !places.has(name);
    return isPlain ? name : id;
  };
  return {
    read(text) {
      if (places.has(text)) return text;
      const named = byName.get(text.toLowerCase()) ?? [{ id: text }];
      return named.length === 1
        ? named[0].id
        : refuse('must be an id where places share a name', text);
    },
    write,
    show: (id) => (places.has(id) ? write(id) : `${id} (junction)`),
  };
}

export function linkTable(end: Codec<string>, format: Format): Table {
  const endColumn = { width: 76, codec: end, isText: true, required: true };
  return {
    name: 'Links',
    columns: [
      { key: 'from', header: 'From', ...endColumn },
      { key: 'to', header: 'To', ...endColumn },
      {
        key: 'minutes',
        header: 'Minutes',
        width: 68,
        codec: durationCodec(format),
        required: true,
      },
      { key: 'oneWay', header: 'One way', help: 'Type yes or no.', width: 72, codec: YES_OR_NO },
      { key: 'km', header: format.distanceUnit, width: 52, codec: distanceCodec(format) },
    ],
    rowsOf: linkRowsOf,
    titleOf: ({ index }) => `Link in row ${index + 1}`,
    remove(rows) {
      const gone = new Set(rows.map(({ index }) => index));
      edit('delete links', ({ travel }) => {
        if (travel?.model === 'links') travel.links = travel.links.filter((_, i) => !gone.has(i));
      });
    },
  };
}
