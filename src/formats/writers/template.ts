import { message, say, t, type Message } from '../../messages';
import { csvText } from './csv';
import { workbookOf } from './xlsx';

type TemplateColumn = [header: Message, meaning: string, example: string];

/** In every language, each header must be one that the reader knows for certain. */
const columns = (): TemplateColumn[] => [
  [message('template.name', 'Name'), t('What drivers call the place.'), 'Ordino'],
  [
    message('template.latitude', 'Latitude'),
    t('Degrees north; south is negative. Leave it empty to have the address looked up.'),
    '42.556',
  ],
  [message('template.longitude', 'Longitude'), t('Degrees east; west is negative.'), '1.533'],
  [message('template.urgency', 'Urgency'), t('A stop at 2 loses twice as fast as one at 1.'), '2'],
  [message('template.type', 'Type'), t('Write “depot” in the row where routes start.'), 'depot'],
  [message('template.id', 'Id'), t('Optional. Lets a later file update this row.'), 'v12'],
  [
    message('template.demand', 'Demand'),
    t(
      'Optional. The load left there. For several goods, use a column for each, such as “Demand: water”.',
    ),
    '40',
  ],
  [
    message('template.service-minutes', 'Service minutes'),
    t('Optional. The time spent there.'),
    '15',
  ],
  [
    message('template.opens-at', 'Opens at'),
    t('Optional. The earliest start of service.'),
    '08:30',
  ],
  [message('template.due-by', 'Due by'), t('Optional. The latest start of service.'), '14:00'],
  [
    message('template.notes', 'Notes'),
    t('Optional. Printed on the route sheet.'),
    t('Ask at the school'),
  ],
  [
    message('template.address', 'Address'),
    t('Optional. The street, number and town, or the name of a village.'),
    'Carrer Major 4, Ordino',
  ],
  [
    message('template.contact', 'Contact'),
    t('Optional. Whom the driver asks for.'),
    t('The head teacher'),
  ],
  [
    message('template.phone', 'Phone'),
    t('Optional. The driver can dial it from the phone page.'),
    '+376 555 010',
  ],
  [
    message('template.opening-hours', 'Opening hours'),
    t('Optional. When service may start, on every day.'),
    '08:00-12:00; 14:00-18:00',
  ],
  [message('template.pickup', 'Pickup'), t('Optional. The load taken back to the depot.'), '3'],
  [
    message('template.people', 'People'),
    t('Optional. How many people wait there. It can stand in for the urgency.'),
    '1200',
  ],
  [
    message('template.access', 'Access'),
    t('Optional. What can reach it: truck, van, 4wd, motorbike, foot, boat or helicopter.'),
    'boat; helicopter',
  ],
  [message('template.needs', 'Needs'), t('Optional. What the vehicle must have.'), 'chilled'],
  [
    message('template.splittable', 'Splittable'),
    t('Optional. Write “yes” if it may be served in several calls, or in part.'),
    'yes',
  ],
  [
    message('template.overnight', 'Overnight'),
    t('Optional. Write “yes” if crews may sleep there.'),
    'yes',
  ],
];

const header = (): string[] => columns().map(([name]) => say(name));

export function templateWorkbook(): Promise<Uint8Array> {
  // A header in a cell of its own could make the help itself look like a list of stops.
  const rows = columns().map(([name, meaning, example]) => [
    t('{name}: {value}', { name, value: meaning }),
    example,
  ]);
  const help = [[t('What goes in each column'), t('Example')], ...rows];
  return workbookOf({ Stops: [header()], Help: help });
}

export function templateCsv(): string {
  return csvText([header()]);
}
