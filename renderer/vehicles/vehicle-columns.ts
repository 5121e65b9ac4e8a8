import type { Format } from '../../src/display/format';
import { setField, snapshot } from '../../src/editing/drafts';
import { changeVehicle, setHours, vehicleRows } from '../../src/editing/vehicles';
import { LANGUAGE_NAMES, say, t } from '../../src/messages';
import { positive } from '../../src/model/fields';
import { goesStraight, modeName, type Mode } from '../../src/model/modes';
import { labelOf } from '../../src/model/places';
import {
  DEFAULT_SPEED_KMH,
  vehicleSchema,
  type Period,
  type Scenario,
  type Vehicle,
} from '../../src/model/scenario';
import { amountCodec } from '../fields/amount-codecs';
import { choiceCodec, modeCodec, wordsCodec } from '../fields/choice-codecs';
import { clockCodec, distanceCodec, durationCodec, numberCodec, TEXT } from '../fields/codecs';
import { breaksCodec, periodCodec } from '../fields/hours-codecs';
import type { Column, Row } from '../grid/table';
import { endCodec, startCodec, type NamedDepot } from './depot-codecs';

/** All of a scenario that decides its vehicles' columns. It seldom changes. */
export interface FleetShape extends Pick<Scenario, 'startTime' | 'currency'> {
  depots: NamedDepot[];
  measures: string[];
  equipment: string[];
  usualMode: Mode;
  isOnRoads: boolean;
  hasNights: boolean;
}

/** In letters. A column of such names can be narrow, and leave room for the costs. */
const SHORT_NAME = 8;

type Cost = NonNullable<Vehicle['cost']>;

export const COST_COLUMNS = ['cost:perKm', 'cost:perHour', 'cost:fixed'];

/** Every column that the table of vehicles can have, in order. */
export function vehicleColumns(shape: FleetShape, format: Format): Column[] {
  const parts = [basicColumns, timeColumns, accessColumns, costColumns, sheetColumns];
  return parts
    .flatMap((columnsOf) => columnsOf(shape, format))
    .map((column) => ({
      set: (draft, _, value, { index }) => changeVehicle(draft, index, { [column.key]: value }),
      ...column,
    }));
}

/** Says in grey what an empty cell means. */
function blank(key: keyof Vehicle, meaning: string): Pick<Column, 'key' | 'note'> {
  return { key, note: ({ item }) => (item[key] === undefined ? meaning : undefined) };
}

function basicColumns(shape: FleetShape, format: Format): Column[] {
  const { depots, measures, usualMode, isOnRoads, startTime } = shape;
  const speed = distanceCodec(format, vehicleSchema.shape.speedKmh.unwrap());
  const hasDepot = ({ item }: Row): boolean => item.depot !== null;
  return [
    {
      key: 'id',
      header: t('Name'),
      width: 108,
      codec: TEXT,
      isText: true,
      isKey: true,
      required: true,
    },
    {
      ...blank('count', format.number(1)),
      header: t('How many'),
      help: t('Vehicles that are alike share a row, and are numbered.'),
      width: 60,
      codec: numberCodec(format, vehicleSchema.shape.count.unwrap()),
    },
    {
      ...blank('mode', say(modeName(usualMode))),
      header: t('Kind'),
      help: t('It decides which roads the vehicle may use, and which stops it can reach.'),
      width: 134,
      codec: modeCodec(),
      isText: true,
    },
    {
      key: 'speedKmh',
      header: format.distanceUnit === 'km' ? t('Speed (km/h)') : t('Speed (mph)'),
      help: t('Its average speed. With a road map, only boats and helicopters use this.'),
      width: 88,
      codec: speed,
      note({ item }) {
        const mode = (item.mode as Mode | undefined) ?? usualMode;
        if (isOnRoads && !goesStraight(mode)) return t('by the map');
        return item.speedKmh === undefined ? speed.write(DEFAULT_SPEED_KMH) : undefined;
      },
    },
    {
      ...blank('capacity', t('no limit')),
      header: t('Capacity'),
      help: t('The most that it carries, in the units of the loads: “8000 kg, 20 m3”.'),
      width: 144,
      codec: amountCodec(format, measures),
      isText: true,
    },
    {
      ...blank('hours', t('any time')),
      header: t('Working hours'),
      help: t('When it leaves, and when it must have finished: “06:00-14:00”.'),
      width: format.typedTime(0).length > '00:00'.length ? 140 : 104,
      codec: periodCodec(format, startTime),
      isText: true,
      set: (draft, _, hours: Period | undefined, { index }) => setHours(draft, index, hours),
    },
    {
      key: 'depot',
      header: t('Starts from'),
      help: t(
        'With several depots, planning can pick one. Put “;” between those that it may pick.',
      ),
      width: depots.every((depot) => labelOf(depot).length <= SHORT_NAME) ? 84 : 140,
      codec: startCodec(depots),
      isText: true,
      required: true,
    },
    {
      ...blank('returns', t('its last stop')),
      header: t('Ends at'),
      help: t('The way home counts in its hours, distance and cost.'),
      width: 130,
      codec: endCodec(depots),
      isText: true,
      set: (draft, _, end: Vehicle['returns'], { index }) =>
        changeVehicle(draft, index, { returns: end || undefined }),
    },
    {
      ...blank('reloadMinutes', t('one trip')),
      header: t('Reload (min)'),
      help: t('It may go back for another load, which takes this long. Blank allows one trip.'),
      width: 76,
      codec: durationCodec(format),
      appliesTo: hasDepot,
    },
  ];
}

function timeColumns({ startTime, hasNights }: FleetShape, format: Format): Column[] {
  const group = t('Times');
  return [
    {
      key: 'breaks',
      group,
      header: t('Breaks'),
      help: t(
        'How long, and between which times it starts: “20 min, 09:00-10:30”. Put “;” between two.',
      ),
      width: 152,
      codec: breaksCodec(format, startTime),
      isText: true,
    },
    {
      ...blank('overnight', t('the depot')),
      group,
      isWanted: hasNights,
      header: t('Sleeps at'),
      help: t('Mark the stops where crews may sleep in the table of stops.'),
      width: 164,
      codec: choiceCodec([
        { value: 'depot', label: t('the depot'), aliases: ['depot'] },
        { value: 'stops', label: t('depot or stops'), aliases: ['stops'] },
      ]),
      isText: true,
    },
    {
      key: 'shiftMinutes',
      group,
      header: t('Last call ends by'),
      help: t('A time by the clock, such as 14:00. The way home may take longer.'),
      width: 90,
      codec: clockCodec(format, startTime, positive),
    },
  ];
}

function accessColumns({ equipment }: FleetShape, format: Format): Column[] {
  const group = t('Where it may go');
  const size = { group, width: 70, codec: numberCodec(format, positive) };
  return [
    {
      key: 'has',
      group,
      isWanted: equipment.length > 0,
      header: t('Has'),
      help: t('Words such as “chilled”. It may serve only stops whose needs are all here.'),
      width: 80,
      codec: wordsCodec(equipment),
      isText: true,
    },
    {
      key: 'rangeKm',
      group,
      header: format.distanceUnit === 'km' ? t('Range (km)') : t('Range (mi)'),
      help: t('The farthest that it goes between two calls at a depot.'),
      width: 70,
      codec: distanceCodec(format, positive),
    },
    {
      ...size,
      key: 'weightTonnes',
      header: t('Weight (t)'),
      help: t('Loaded. It keeps off roads and bridges with a lower limit.'),
    },
    {
      ...size,
      key: 'heightMetres',
      header: t('Height (m)'),
      help: t('It keeps off roads with a lower limit.'),
    },
  ];
}

function costColumns({ currency }: FleetShape, format: Format): Column[] {
  const number = numberCodec(format);
  const money = {
    ...number,
    show: (value: number) => format.money(value, currency, value % 1 ? 2 : 0),
  };
  const perUnit = format.toKm(1);
  const column = (part: keyof Cost, header: string, help: string, scale = 1): Column => ({
    key: `cost:${part}`,
    group: t('Costs'),
    isWanted: currency !== undefined && part !== 'fixed',
    header,
    help,
    width: 70,
    codec: money,
    get: ({ cost }: Vehicle) => cost?.[part] && cost[part] * scale,
    set(draft, _, value: number | undefined, { index }) {
      const cost = { ...vehicleRows(snapshot(draft))[index].cost };
      setField(cost, part, value && value / scale);
      changeVehicle(draft, index, { cost: Object.keys(cost).length > 0 ? cost : undefined });
    },
  });
  return [
    column(
      'perKm',
      perUnit === 1 ? t('Cost per km') : t('Cost per mile'),
      t('Fuel and wear.'),
      perUnit,
    ),
    column('perHour', t('Cost per hour'), t('From leaving to finishing, without nights.')),
    column('fixed', t('Cost if used'), t('Paid once, if the vehicle goes out at all.')),
  ];
}

function sheetColumns(): Column[] {
  const languages = Object.entries(LANGUAGE_NAMES).map(([value, label]) => ({
    value,
    label,
    aliases: [value],
  }));
  return [
    {
      key: 'language',
      group: t('For the driver'),
      header: t('Language'),
      help: t('Of its driver’s sheets. Blank takes that of the window.'),
      width: 96,
      codec: choiceCodec(languages),
      isText: true,
    },
  ];
}
