import { t } from '../messages';
import type { Markup } from './html';
import { isCallLine, isReached, type CallLine, type DriversDay, type Line } from './drivers-day';
import type { Printing } from './job';
import { geoLink } from './links';
import { drawMap, type BaseMaps } from './map/draw';
import type { View } from './map/view';
import {
  heading,
  innerWidthOf,
  subheading,
  tableOf,
  texts,
  unpreviewed,
  warning,
  type Block,
  type Cell,
  type Column,
} from './paper/blocks';
import { widthOf, type Face } from './paper/measure';
import { pagesOf } from './paper/pages';
import { QR_SIZE } from './paper/style';
import { qrCode } from './qr-code';
import { breachesOf, clockOn, dayNumberText, factsOf, nothingLeftText } from './words/day';
import { goodsOf } from './words/goods';
import {
  addressOf,
  contactOf,
  hazardsOf,
  notesOf,
  resultText,
  timeOf,
  titleOf,
  wayOf,
  windowsOf,
} from './words/line';
import { own, sideBySide } from './words/text';

/** Room for a signature, and for a QR code with white around it. In mm, as are the widths. */
const CALL_HEIGHT = 12.3;
const TIME_WIDTH = 23;
const WIDEST_WINDOW = 27;
const GOODS_WIDTH = 46;

/** One driver's pages for one day. Each of `views` stands before the first line that it shows. */
export function routeSheet(
  printing: Printing,
  driversDay: DriversDay,
  views: View[],
  bases: BaseMaps,
): Markup[] {
  const { route, day, lines, done } = driversDay;
  const vehicle = own(route.vehicle);
  const shown = lines.slice(0, printing.maxRows);
  const rowOf = lineTable(printing, driversDay);
  const blocks: Block[] = [
    heading(
      t('Route sheet: {vehicle}', { vehicle }),
      factsOf(printing, driversDay),
      lines.length > 0 ? [t('Driver'), t('Registration')] : [],
    ),
    ...breachesOf(printing, route.vehicle).map(warning),
    ...(lines.length === 0 ? [warning(nothingLeftText(driversDay))] : []),
    ...shown.flatMap((line) => [
      ...views
        .filter((view) => view.lines[0] === line)
        .map((view) => drawMap(printing, view, bases)),
      rowOf(line),
    ]),
    ...unpreviewed(lines.length - shown.length),
    ...doneList(printing, day, done.slice(0, printing.maxRows)),
  ];
  return pagesOf(printing, sideBySide([vehicle, dayNumberText(printing, day)]), blocks);
}

interface LineColumn extends Column {
  cell(line: Line): Cell;
}

function lineTable(printing: Printing, { day, lines }: DriversDay): (line: Line) => Block {
  const { format } = printing;
  const calls = lines.filter(isCallLine);
  const hasGoods = calls.some((call) => {
    const goods = goodsOf(printing, call);
    return goods.total !== '' || goods.lines.length > 0;
  });
  const linkOf = (line: Line): string | null =>
    isCallLine(line) ? geoLink(printing.placeOf(line.id)) : null;
  const widest = Math.max(
    ...lines.map((line) => widthOf(timeOf(printing, day, line), 'strong')),
    ...calls
      .flatMap((call) => windowsOf(printing, day, call))
      .map((text) => Math.min(WIDEST_WINDOW, widthOf(text, 'fine'))),
  );
  const blank = (head: string, width: number): LineColumn => ({
    head,
    width,
    look: 'blank',
    cell: () => [],
  });

  const candidates: (LineColumn | false)[] = [
    {
      head: `${t('No.')}\n${format.distanceUnit === 'km' ? t('km') : t('mi')}`,
      width: 10,
      cell: (line) => [
        ...texts('strong', isCallLine(line) ? format.number(line.number) : ''),
        ...texts('fine', isReached(line) ? format.number(format.fromKm(line.leg.km), 1) : ''),
      ],
    },
    {
      head: t('Time'),
      width: Math.max(TIME_WIDTH, widest + 3),
      cell: (line) => [
        ...texts('strong', timeOf(printing, day, line)),
        ...texts('fine', ...(isCallLine(line) ? windowsOf(printing, day, line) : [])),
      ],
    },
    { head: t('Stop'), cell: (line) => stopCell(printing, line) },

    hasGoods && {
      head: t('Goods'),
      width: GOODS_WIDTH,
      cell: (line) => goodsCell(printing, line),
    },
    hasGoods && blank(t('Quantity received'), 14),
    blank(t('Time and signature'), hasGoods ? 19 : 40),
    calls.some(linkOf) && {
      head: t('Map'),
      width: QR_SIZE + 3,
      look: 'drawing',
      cell: (line) => {
        const link = linkOf(line);
        return link ? qrCode(link) : [];
      },
    },
  ];
  const columns = candidates.filter((column) => column !== false);
  const rowOf = tableOf(columns);
  /** Where nobody signs, the load takes the rest of the row. */
  const loadAt = columns.findIndex(({ look }) => look === 'blank') - Number(hasGoods);
  return (line) => {
    const cells = columns.map(({ cell }) => cell(line));
    return isCallLine(line)
      ? rowOf({ cells, leastHeight: CALL_HEIGHT })
      : rowOf({ cells, span: [loadAt, columns.length - loadAt - 1], look: 'aside' });
  };
}

function stopCell(printing: Printing, line: Line): Cell {
  const title = titleOf(printing, line);
  if (!isReached(line)) return texts('strong', title);
  const { address } = printing.placeOf(line.id);
  return [
    ['strong', title, contactOf(printing, line.id)],
    ...texts('plain', isCallLine(line) || address ? addressOf(printing, line.id) : ''),
    ...texts('alert', hazardsOf(printing, line)),
    ...texts('fine', sideBySide([...notesOf(printing, line.id), wayOf(printing, line)])),
  ];
}

/** Each good has a line of its own if one cannot hold all. What is taken back follows a long order. */
function goodsCell(printing: Printing, line: Line): Cell {
  const { total, lines } = goodsOf(printing, line);
  const fits = (text: string, face: Face): boolean =>
    !isCallLine(line) || widthOf(text, face) <= innerWidthOf(GOODS_WIDTH);
  return [
    ...texts('alert', fits(total, 'alert') ? total : total.replaceAll(', ', ',\n')),
    ...texts('fine', ...(lines.every((text) => fits(text, 'fine')) ? lines : [lines.join('. ')])),
  ];
}

function doneList(printing: Printing, day: number, done: CallLine[]): Block[] {
  if (done.length === 0) return [];
  const rowOf = tableOf([
    { head: t('No.'), width: 10, look: 'number' },
    { head: t('Time'), width: WIDEST_WINDOW },
    { head: t('Stop') },
    { head: t('Outcome') },
  ]);
  const cellsOf = (call: CallLine): string[] => [
    printing.format.number(call.number),
    clockOn(printing, day, call.at),
    titleOf(printing, call),
    resultText(printing, call),
  ];
  return [
    subheading(t('Calls already made')),
    ...done.map((call) => rowOf({ cells: cellsOf(call).map((text) => texts('plain', text)) })),
  ];
}
