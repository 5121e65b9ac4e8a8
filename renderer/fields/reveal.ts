import { useEffect, useEffectEvent } from 'react';
import { flushSync } from 'react-dom';
import type { Fault } from '../../src/model/errors';
import type { Path } from '../../src/model/fault-at';
import { showTab } from '../state';
import type { TableTab } from '../state/view';

type Phase = 'uncover' | 'focus';

const TABS: Record<string, TableTab> = { stops: 'stops', depots: 'stops', vehicles: 'vehicles' };

const listeners = {
  uncover: new Set<(path: Path) => void>(),
  focus: new Set<(path: Path) => void>(),
};

export function tabOf({ path = [] }: Pick<Fault, 'path'>): TableTab | 'setup' {
  return path[2] === 'stock' ? 'setup' : (TABS[path[0]] ?? 'setup');
}

/** Takes the planner to the cell or the section of Setup that a fault is in. */
export function revealFault({ path = [] }: Fault): void {
  flushSync(() => {
    showTab(tabOf({ path }));
  });
  flushSync(() => listeners.uncover.forEach((uncover) => uncover(path)));
  // The grid draws new rows and columns in a frame of its own.
  requestAnimationFrame(() => listeners.focus.forEach((focus) => focus(path)));
}

/** First whatever hides the field uncovers it, and then whatever holds the field focuses it. */
export function useReveal(step: Phase, handler: (path: Path) => void): void {
  const handle = useEffectEvent(handler);
  useEffect(() => {
    const listener = (path: Path): void => handle(path);
    listeners[step].add(listener);
    return () => void listeners[step].delete(listener);
  }, [step]);
}
