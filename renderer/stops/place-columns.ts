import type { Format } from '../../src/display/format';
import { setField } from '../../src/editing/drafts';
import { setOrder } from '../../src/editing/orders';
import { renamePlace } from '../../src/editing/places';
import { derivedWeight } from '../../src/editing/weights';
import { parseDegrees, parsePosition } from '../../src/formats/values';
import { InputError } from '../../src/model/errors';
import { amount, number } from '../../src/model/fields';
import { MAX_QUANTITY } from '../../src/model/limits';
import type { Surface } from '../../src/model/places';
import type { Place, Scenario, Stop } from '../../src/model/scenario';
import { capitalised } from '../../src/model/text';
import { vocabularyOf } from '../../src/model/vocabulary';
import { clockCodec, degreesCodec, durationCodec, numberCodec, TEXT } from '../fields/codecs';
import type { Column, Row } from '../grid/table';
import { curveText } from '../setup/curve-shapes';
import { WEIGHT_HELPERS } from './weight-helper';

export interface ColumnContext extends Pick<Scenario, 'kind' | 'startTime' | 'serviceMinutes'> {
  surface: Surface;
  format: Format;
  editCurve: (row: Row) => void;
}

/** Columns that are shown only when asked for, or when the data has them. */
export const EXTRA_COLUMNS = [
  'quantity',
  'rate',
  'serviceMinutes',
  'demand',
  'opensAt',
  'dueBy',
  'curve',
  'order',
  'notes',
  'id',
] as const;

/** Every column that the grid of depots and stops can have, in order. */
export function placeColumns(context: ColumnContext): Column[] {
  const isStop = (row: Row): boolean => row.list[0] === 'stops';
  const stopsOnly = [...weightColumns(context), ...ruleColumns(context)];
  return [
    {
      key: 'name',
      header: 'Name',
      width: 110,
      codec: TEXT,
      isText: true,
      note: ({ item }) => (item.name ? undefined : String(item.id)),
    },
    ...positionColumns(context),
    ...stopsOnly.map((column) => ({ ...column, appliesTo: isStop })),
    { key: 'notes', header: 'Notes', width: 130, codec: TEXT, isText: true },
    {
      key: 'id',
      header: 'Id',
      width: 70,
      codec: TEXT,
      isText: true,
      isKey: true,
      required: true,
      set: (draft, place: Place, id: string) => renamePlace(draft, place, id),
    },
  ];
}

function positionColumns({ surface, format }: ColumnContext): Column[] {
  if (surface === 'globe') {
    return [
      {
        key: 'lat',
        header: 'Latitude',
        width: 76,
        codec: degreesCodec(format, 'lat'),
        split: splitPosition,
      },
      { key: 'lon', header: 'Longitude', width: 82, codec: degreesCodec(format, 'lon') },
    ];
  }
  const codec = numberCodec(format, number);
  return [
    { key: 'x', header: 'x (km)', help: 'Km east on the grid.', width: 72, codec },
    { key: 'y', header: 'y (km)', help: 'Km north on the grid.', width: 72, codec },
  ];
}

/** Web maps copy a position as `42.5069, 1.5212`. */
function splitPosition(text: string): string[] | null {
  const position = parseDegrees(text, 'lat') === null ? parsePosition(text) : null;
  return position && [String(position.lat), String(position.lon)];
}

function weightColumns({ kind, format }: ColumnContext): Column[] {
  const words = vocabularyOf({ kind });
  const helper = WEIGHT_HELPERS[kind];
  const codec = numberCodec(format);
  const share = {
    ...numberCodec(format, amount.max(1, 'must be a share such as 5%')),
    show: (value: number) => format.percent(value),
  };
  const derive = (key: 'quantity' | 'rate') => (_: Scenario, stop: Stop, value?: number) => {
    const weight = derivedWeight(kind, { quantity: stop.quantity, rate: stop.rate, [key]: value });
    if (weight && weight > MAX_QUANTITY) throw new InputError('is too large');
    setField(stop, key, value);
    stop.weight = weight ?? stop.weight;
  };
  return [
    {
      key: 'weight',
      header: capitalised(words.weight),
      help: words.weightHelp,
      width: 68,
      codec,
      note: ({ item }) => (item.order === undefined ? undefined : 'by order'),
      set(_, stop: Stop, weight: number = 1) {
        // A weight that is typed over is no longer what its rate made it.
        if (weight !== stop.weight) delete stop.rate;
        stop.weight = weight;
      },
    },
    { key: 'quantity', ...helper.quantity, width: 74, codec, set: derive('quantity') },
    {
      key: 'rate',
      ...helper.rate,
      width: 74,
      codec: kind === 'perishable' ? share : codec,
      set: derive('rate'),
    },
  ];
}

function ruleColumns({ format, startTime, serviceMinutes, editCurve }: ColumnContext): Column[] {
  const clock = clockCodec(format, startTime);
  const usualService = serviceMinutes ? format.number(serviceMinutes) : undefined;
  return [
    {
      key: 'serviceMinutes',
      header: 'Service (min)',
      help: 'Time spent there. Blank takes the time in Setup.',
      width: 98,
      codec: durationCodec(format),
      note: ({ item }) => (item.serviceMinutes === undefined ? usualService : undefined),
    },
    {
      key: 'demand',
      header: 'Demand',
      help: 'The load left there, in the unit of the vehicles’ capacity.',
      width: 76,
      codec: numberCodec(format),
    },
    {
      key: 'opensAt',
      header: 'Opens',
      help: 'A vehicle that comes earlier waits. Type a time such as 09:30.',
      width: 84,
      codec: clock,
    },
    {
      key: 'dueBy',
      header: 'Due by',
      help: 'The latest start of service: 14:30, or 02:00 +1 d for the next day.',
      width: 84,
      codec: clock,
    },
    {
      key: 'curve',
      header: 'Loss curve',
      help: 'Press Enter or double-click to give this stop a curve of its own.',
      width: 140,
      codec: { ...TEXT, write: curveText },
      isText: true,
      open: editCurve,
    },
    {
      key: 'order',
      header: 'Order',
      help: 'Stops with the same order count once, when the last of them is reached.',
      width: 80,
      codec: TEXT,
      isText: true,
      set: setOrder,
    },
  ];
}
