import { useLayoutEffect, useState, type RefObject } from 'react';

/** The sight moves in steps of this, so that scrolling seldom draws anything again. */
const STEP_PX = 240;

/** The part of a scrolled element's content that is in sight or about to be, in pixels. */
export interface Sight {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** Of the element, without its scroll bar. */
  width: number;
}

export function useSight(scroller: RefObject<HTMLElement | null>): Sight {
  const [sight, setSight] = useState<Sight>({ left: 0, right: 0, top: 0, bottom: 0, width: 0 });
  useLayoutEffect(() => {
    const element = scroller.current!;
    const look = (): void => {
      const { scrollLeft, scrollTop, clientWidth, clientHeight } = element;
      const step = (px: number, more: number): number =>
        (Math.floor(px / STEP_PX) + more) * STEP_PX;
      const next = {
        left: step(scrollLeft, -1),
        right: step(scrollLeft + clientWidth, 2),
        top: step(scrollTop, -1),
        bottom: step(scrollTop + clientHeight, 2),
        // In a zoomed window it is rounded, and rounding up would bring a scroll bar.
        width: clientWidth - 1,
      };
      setSight((last) => (Object.values(last).join() === Object.values(next).join() ? last : next));
    };
    const observer = new ResizeObserver(look);
    observer.observe(element);
    element.addEventListener('scroll', look, { passive: true });
    look();
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', look);
    };
  }, [scroller]);
  return sight;
}
