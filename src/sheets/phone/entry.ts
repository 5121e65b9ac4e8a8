import { isCallLine, isReached, type Line } from '../drivers-day';
import type { Printing } from '../job';
import { directionsLink, geoLink, phoneLink } from '../links';
import { goodsOf, type GoodsWords } from '../words/goods';
import {
  addressOf,
  contactOf,
  hazardsOf,
  notesOf,
  timeOf,
  titleOf,
  wayOf,
  windowsOf,
} from '../words/line';
import { present, sideBySide } from '../words/text';

/** All that a phone says about one line. Texts may be empty. */
export interface PhoneEntry {
  /** With the call's number. */
  title: string;
  time: string;
  address: string;
  contact: string;
  windows: string;
  goods: GoodsWords;
  hazards: string;
  notes: string[];
  way: string;
  links: { directions?: string | null; geo?: string | null; phone?: string | null };
}

export function entryOf(printing: Printing, day: number, line: Line): PhoneEntry {
  const title = titleOf(printing, line);
  const entry: PhoneEntry = {
    title: isCallLine(line) ? `${printing.format.number(line.number)}. ${title}` : title,
    time: timeOf(printing, day, line),
    goods: goodsOf(printing, line),
    windows: isCallLine(line) ? sideBySide(windowsOf(printing, day, line)) : '',
    address: '',
    contact: '',
    hazards: '',
    notes: [],
    way: '',
    links: {},
  };
  if (!isReached(line)) return entry;
  const place = printing.placeOf(line.id);
  return {
    ...entry,
    address: addressOf(printing, line.id),
    contact: contactOf(printing, line.id),
    hazards: hazardsOf(printing, line),
    notes: present(notesOf(printing, line.id)),
    way: sideBySide([printing.format.distance(line.leg.km), wayOf(printing, line)]),
    links: { directions: directionsLink(place), geo: geoLink(place), phone: phoneLink(place) },
  };
}
