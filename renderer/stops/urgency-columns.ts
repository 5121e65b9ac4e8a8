import { spoilageText } from '../../src/display/urgency';
import { setField, snapshot } from '../../src/editing/drafts';
import { setOrder } from '../../src/editing/orders';
import { derivedWeight, usualWeight } from '../../src/editing/weights';
import { t } from '../../src/messages';
import { MAX_QUANTITY } from '../../src/model/limits';
import type { Scenario, ScenarioKind, Stop } from '../../src/model/scenario';
import { numberCodec, percentCodec, refuse, TEXT } from '../fields/codecs';
import type { Column } from '../grid/table';
import { curveText } from '../setup/curve-shapes';
import type { ColumnContext } from './table-shape';

interface UrgencyWords {
  help: string;
  /** On the button that shows the next two columns. */
  offer: string;
  quantity: { header: string; help: string };
  rate: { header: string; help: string };
}

/** Urgency, and the two things that a planner knows, from which `derivedWeight` works it out. */
export const URGENCY_WORDS: Record<ScenarioKind, () => UrgencyWords> = {
  relief: () => ({
    help: t(
      'How fast harm grows while a stop waits (CRUT). A stop at 2 suffers twice as fast as one at 1.',
    ),
    offer: t('Urgency from people × severity'),
    quantity: { header: t('People'), help: t('How many people are waiting there.') },
    rate: {
      header: t('Severity'),
      help: t('On any scale, such as 1 for light and 3 for grave. Blank is 1.'),
    },
  }),
  perishable: () => ({
    help: t('The value that spoils each minute until a stop gets its goods (LRUT).'),
    offer: t('Urgency from value × spoilage'),
    quantity: { header: t('Value'), help: t('What the goods for this stop are worth.') },
    rate: {
      header: t('Spoils per hour'),
      help: t('The share of the value that is lost each hour, such as 5 %.'),
    },
  }),
  general: () => ({
    help: t(
      'The loss for each minute that a stop waits. A stop at 2 is twice as urgent as one at 1.',
    ),
    offer: t('Urgency from quantity × priority'),
    quantity: { header: t('Quantity'), help: t('How much, or how many, is waiting there.') },
    rate: {
      header: t('Priority'),
      help: t('On any scale, such as 1 for low and 3 for high. Blank is 1.'),
    },
  }),
};

export function urgencyColumns({ kind, format }: ColumnContext): Column[] {
  const words = URGENCY_WORDS[kind]();
  const group = t('Urgency');
  const codec = numberCodec(format);
  const derive = (key: 'quantity' | 'rate') => (_: Scenario, stop: Stop, value?: number) => {
    const weight = derivedWeight(kind, { quantity: stop.quantity, rate: stop.rate, [key]: value });
    if (weight && weight > MAX_QUANTITY) refuse(t('That number is too large.'));
    setField(stop, key, value);
    stop.weight = weight ?? stop.weight;
  };
  // Clearing many cells asks once for each, and must not sort all the weights each time.
  const usual = new WeakMap<Scenario, number>();
  const usualIn = (draft: Scenario): number =>
    usual.get(draft) ?? usual.set(draft, usualWeight(snapshot(draft.stops))).get(draft)!;
  return [
    {
      key: 'weight',
      header: t('Urgency'),
      help: words.help,
      width: kind === 'perishable' ? 116 : 80,
      codec,
      note: ({ item }) =>
        item.order === undefined ? spoilageText(item as Stop, format) : t('by order'),
      set(draft, stop: Stop, weight: number = usualIn(draft)) {
        // A weight that is typed over is no longer what its rate made it.
        if (codec.write(weight) !== codec.write(stop.weight)) delete stop.rate;
        stop.weight = weight;
      },
    },
    {
      key: 'quantity',
      group,
      ...words.quantity,
      width: 74,
      codec:
        kind === 'perishable' ? { ...codec, show: (value: number) => format.money(value) } : codec,
      set: derive('quantity'),
    },
    {
      key: 'rate',
      group,
      ...words.rate,
      width: 74,
      codec: kind === 'perishable' ? percentCodec(format) : codec,
      set: derive('rate'),
    },
  ];
}

export function lossColumns({ editCurve }: ColumnContext): Column[] {
  const text = { group: t('Urgency'), isText: true };
  return [
    {
      ...text,
      key: 'curve',
      header: t('Loss curve'),
      help: t('Press Enter or double-click to give this stop a curve of its own.'),
      width: 150,
      codec: { ...TEXT, write: curveText },
      open: editCurve,
    },
    {
      ...text,
      key: 'order',
      header: t('Order'),
      help: t('Stops with the same order count once, when the last of them is reached.'),
      width: 80,
      codec: TEXT,
      set: setOrder,
    },
  ];
}
