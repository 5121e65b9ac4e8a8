import type { Format } from '../../src/display/format';
import { t } from '../../src/messages';
import { labelOf, placesOf } from '../../src/model/places';
import type { Place, Scenario } from '../../src/model/scenario';
import { yesOrNoCodec } from '../fields/choice-codecs';
import { distanceCodec, durationCodec, refuse, type Codec } from '../fields/codecs';
import { indexRows, type Table } from '../grid/table';
import { edit } from '../state';

export const linkRowsOf = indexRows(
  ({ travel }) => [[['travel', 'links'], travel?.model === 'links' ? travel.links : []]],
  // A link has no id, so it is known by its row: all keys are repeats of one.
  () => 'link',
);

/** A link's end: a place's id, or its name if that is its alone. Any other text names a junction. */
export function linkEndCodec(scenario: Pick<Scenario, 'stops' | 'depots'>): Codec<string> {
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
        : refuse(t('Several rows have that name. Type the id of one.'));
    },
    write,
    show: (id) => (places.has(id) ? write(id) : t('{name} (junction)', { name: id })),
  };
}

export function linkTable(end: Codec<string>, format: Format): Table {
  const endColumn = { width: 76, codec: end, isText: true, required: true };
  return {
    name: t('Links'),
    columns: [
      { key: 'from', header: t('From'), ...endColumn },
      { key: 'to', header: t('To'), ...endColumn },
      {
        key: 'minutes',
        header: t('Minutes'),
        width: 68,
        codec: durationCodec(format),
        required: true,
      },
      { key: 'oneWay', header: t('One way'), isText: true, width: 72, codec: yesOrNoCodec() },
      { key: 'km', header: format.distanceUnit, width: 52, codec: distanceCodec(format) },
    ],
    rowsOf: linkRowsOf,
    titleOf: ({ index }) => t('Link in row {row, number}', { row: index + 1 }),
    remove(rows) {
      const gone = new Set(rows.map(({ index }) => index));
      edit(t('Delete links'), ({ travel }) => {
        if (travel?.model === 'links') travel.links = travel.links.filter((_, i) => !gone.has(i));
      });
    },
  };
}
