import { setField } from '../../src/editing/drafts';
import { setOvernight } from '../../src/editing/places';
import { t } from '../../src/messages';
import type { Stop } from '../../src/model/scenario';
import { listCodec, modeCodec, wordsCodec, yesOrNoCodec } from '../fields/choice-codecs';
import { clockCodec, durationCodec } from '../fields/codecs';
import { openingHoursCodec } from '../fields/hours-codecs';
import type { Column } from '../grid/table';
import type { ColumnContext } from './table-shape';

/** A cell that says yes, or is blank. */
export function flagColumn(
  key: 'splittable' | 'skip' | 'overnight',
  words: Pick<Column, 'group' | 'header' | 'help'>,
): Column {
  return {
    key,
    ...words,
    width: 64,
    codec: yesOrNoCodec(),
    isText: true,
    set: (_, stop: Stop, isSet?: boolean) => setField(stop, key, isSet || undefined),
  };
}

export function timeColumns({ format, startTime, serviceMinutes }: ColumnContext): Column[] {
  const group = t('Times');
  const clock = clockCodec(format, startTime);
  const usualService = serviceMinutes ? format.number(serviceMinutes) : undefined;
  return [
    {
      key: 'hours',
      group,
      header: t('Opening hours'),
      help: t('Every day, such as “08:00-12:00, 14:00-18:00”. A vehicle that comes early waits.'),
      width: 172,
      codec: openingHoursCodec(format, startTime),
      isText: true,
    },
    {
      key: 'opensAt',
      group,
      header: t('Not before'),
      help: t('The earliest start of the call: 09:30, or 09:30 +1 d for the next day.'),
      width: 90,
      codec: clock,
    },
    {
      key: 'dueBy',
      group,
      header: t('Due by'),
      help: t('The latest start of the call: 14:30, or 14:30 +1 d for the next day.'),
      width: 90,
      codec: clock,
    },
    {
      key: 'serviceMinutes',
      group,
      header: t('Unloading (min)'),
      help: t('Time spent there. Blank takes the time in Setup.'),
      width: 98,
      codec: durationCodec(format),
      note: ({ item }) => (item.serviceMinutes === undefined ? usualService : undefined),
    },
  ];
}

export function accessColumns({ equipment, hasNights }: ColumnContext): Column[] {
  const group = t('Who may go');
  return [
    {
      key: 'access',
      group,
      header: t('Reached by'),
      help: t('The kinds of vehicle that can get there. Blank is all but a boat.'),
      width: 150,
      codec: listCodec(modeCodec()),
      isText: true,
    },
    {
      key: 'needs',
      group,
      header: t('Needs'),
      help: t('Words such as “chilled”. Only a vehicle that has them all may go there.'),
      width: 90,
      codec: wordsCodec(equipment),
      isText: true,
    },
    {
      ...flagColumn('overnight', {
        group,
        header: t('Crews may sleep'),
        help: t('Yes lets a crew spend the night there.'),
      }),
      isWanted: hasNights,
      set: (draft, stop: Stop, isCleared: boolean = false) => setOvernight(draft, stop, isCleared),
    },
    flagColumn('skip', {
      group,
      header: t('Skip'),
      help: t('Yes keeps it in the list, but out of this plan.'),
    }),
  ];
}
