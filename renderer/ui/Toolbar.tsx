import { createContext, use, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

/** The element beside the dock's tabs. Null for a tab that is not shown. */
export const ToolbarPlace = createContext<HTMLElement | null>(null);

/** A docked tab's own controls. They go beside the tabs, which leaves the height to its rows. */
export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  const place = use(ToolbarPlace);
  return place && createPortal(children, place);
}
