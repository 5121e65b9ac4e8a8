import { t } from '../../messages';
import type { Route } from '../../model/plan';
import type { Itinerary } from '../itinerary';
import type { Printing } from '../job';
import { closureNotice } from '../map/closures';
import {
  breachesOf,
  factsOf,
  nothingLeftText,
  own,
  present,
  revisionText,
  sideBySide,
} from '../wording';
import { entryOf } from './entry';

/** Plain text to paste into a message. Messaging apps make its links and numbers live. */
export function messageText(printing: Printing, { vehicle }: Route, days: Itinerary[]): string {
  const title = sideBySide([
    t('Route sheet: {vehicle}', { vehicle: own(vehicle) }),
    own(printing.scenario.name),
  ]);
  const paragraphs = [
    [title, revisionText(printing)],
    breachesOf(printing, vehicle),
    [closureNotice(printing)],
    ...days.flatMap((itinerary) => [
      [factsOf(printing, itinerary), itinerary.lines.length === 0 && nothingLeftText(itinerary)],
      ...itinerary.lines.map((line) => {
        const { title, time, address, contact, windows, goods, hazards, notes, links } = entryOf(
          printing,
          itinerary.day,
          line,
        );
        return [
          sideBySide([title, time]),
          sideBySide([address, contact]),
          windows,
          goods.total,
          ...goods.lines,
          hazards,
          ...notes,
          links.directions,
        ];
      }),
    ]),
  ];
  return `${present(paragraphs.map((lines) => present(lines).join('\n'))).join('\n\n')}\n`;
}
