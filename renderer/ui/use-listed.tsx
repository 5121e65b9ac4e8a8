import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { SmallButton } from './SmallButton';

const MORE = 50;

/** The first of a list that may be very long, and a button that lists more while there are any. */
export function useListed<Item>(items: Item[], first: number): [listed: Item[], more: ReactNode] {
  const [count, setCount] = useState(first);
  const left = items.length - count;
  return [
    items.slice(0, count),
    left > 0 && (
      <SmallButton key="more" onClick={() => setCount(count + MORE)}>
        {t('List more ({left, number} left)', { left })}
      </SmallButton>
    ),
  ];
}
