import { t } from '../../messages';
import type { Route } from '../../model/plan';
import type { DriversDay } from '../drivers-day';
import type { Printing } from '../job';
import { closureNotice } from '../map/closures';
import { breachesOf, factsOf, nothingLeftText, stampText } from '../words/day';
import { own, present, sideBySide } from '../words/text';
import { entryOf } from './entry';

/** Plain text to paste into a message. Messaging apps make its links and numbers live. */
export function messageText(printing: Printing, { vehicle }: Route, days: DriversDay[]): string {
  const title = sideBySide([
    t('Route sheet: {vehicle}', { vehicle: own(vehicle) }),
    own(printing.scenario.name),
  ]);
  const paragraphs = [
    [title, stampText(printing)],
    breachesOf(printing, vehicle),
    [closureNotice(printing)],
    ...days.flatMap((driversDay) => [
      [factsOf(printing, driversDay), driversDay.lines.length === 0 && nothingLeftText(driversDay)],
      ...driversDay.lines.map((line) => {
        const { title, time, address, contact, windows, goods, hazards, notes, links } = entryOf(
          printing,
          driversDay.day,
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
