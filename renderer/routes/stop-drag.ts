import { create } from 'zustand';
import { t } from '../../src/messages';
import type { Destination } from '../../src/planning/reassign';
import { reassignStops } from './edit-routes';
import { followPointer } from '../map/follow-pointer';
import { getScenario, getSelection, notify, select } from '../state';

// Stops are picked up on the map or in the timeline, and dropped in either.

/** Where dropped stops go. */
export type Drop = Omit<Destination, 'from'>;

export interface StopDrag {
  stops: string[];
  /** The vehicle that the grabbed call is on. */
  from?: string;
  pointer: { x: number; y: number };
  /** Null where a drop would do nothing. */
  to: Drop | null;
}

/** Says where stops dropped at the pointer would go. */
type DropZone = (event: PointerEvent, stops: string[]) => Drop | null;

export const useStopDrag = create<StopDrag | null>(() => null);

const zones = new WeakMap<Element, DropZone>();

/** A `ref` that lets stops be dropped on its element. The innermost zone decides. */
export function dropZone(zone: DropZone): (element: Element | null) => void {
  return (element) => void (element && zones.set(element, zone));
}

/** Picks up a stop, and with it the rest of the selection if it is part of that. */
export function dragStops(
  down: PointerEvent,
  stop: string,
  from?: string,
  onEnd?: () => void,
): void {
  const stops = getSelection().has(stop) ? selectedStops() : [stop];
  const destinationAt = (event: PointerEvent): Drop | null => {
    let element = document.elementFromPoint(event.clientX, event.clientY);
    while (element && !zones.has(element)) element = element.parentElement;
    const to = element && zones.get(element)!(event, stops);
    // A slip of the hand lands on the stop's own route.
    const staysPut =
      to?.vehicle === from &&
      stops.length === 1 &&
      to?.before === undefined &&
      to?.day === undefined;
    return staysPut ? null : to;
  };
  followPointer(down, {
    move(event) {
      const pointer = { x: event.clientX, y: event.clientY };
      useStopDrag.setState({ stops, from, pointer, to: destinationAt(event) }, true);
    },
    drop(event) {
      const to = destinationAt(event);
      select(stops);
      if (to) reassignStops(stops, { ...to, from: stops.length === 1 ? from : undefined });
      else
        notify(
          t('Nothing was changed. To change a stop’s position, press “Move” on the map first.'),
        );
    },
    end() {
      useStopDrag.setState(null, true);
      onEnd?.();
    },
  });
}

/** Those of the selection that a route can take: no depot, and none that is skipped or deleted. */
export function selectedStops(): string[] {
  const selection = getSelection();
  return getScenario().stops.flatMap(({ id, skip }) => (selection.has(id) && !skip ? id : []));
}
