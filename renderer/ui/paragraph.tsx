import type { ReactNode } from 'react';

const FIGURES_WITH_UNITS = /(\d+ [^\s\d]+(?: \d+ [^\s\d]{1,4}(?!\S))?)/;

/** A line never ends between a figure and its unit, or within `3 h 10 min`. */
export function paragraphOf(sentences: string[]): ReactNode[] {
  return sentences
    .join(' ')
    .split(FIGURES_WITH_UNITS)
    .map((part, i) =>
      i % 2 === 0 ? (
        part
      ) : (
        <span key={i} style={{ whiteSpace: 'nowrap' }}>
          {part}
        </span>
      ),
    );
}
