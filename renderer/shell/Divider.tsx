import { UnstyledButton } from '@mantine/core';
import { clamp } from '@mantine/hooks';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import { useView } from '../state/view';
import classes from './Divider.module.css';

const MIN_WIDTH = 300;
const MAX_WIDTH = 1100;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -24, ArrowRight: 24 };

interface Props {
  pane: 'inputs' | 'plan';
  width: number;
  onResize(width: number): void;
}

/** The line between the map and a side pane: drag it or use the arrow keys, or fold the pane. */
export function Divider({ pane, width, onResize }: Props): ReactNode {
  const folded = useView((view) => view.folded[pane]);
  const grabbed = useRef({ x: 0, width });
  const rightward = pane === 'inputs' ? 1 : -1;
  const move = (from: number, pixels: number): void =>
    onResize(clamp(Math.round(from + pixels * rightward), MIN_WIDTH, MAX_WIDTH));
  const Chevron = folded === (pane === 'inputs') ? IconChevronRight : IconChevronLeft;
  return (
    <div className={classes.divider} data-pane={pane}>
      {!folded && (
        <div
          className={classes.grip}
          role="separator"
          tabIndex={0}
          aria-label={`Width of the ${pane} pane`}
          aria-orientation="vertical"
          aria-valuenow={width}
          aria-valuemin={MIN_WIDTH}
          aria-valuemax={MAX_WIDTH}
          onKeyDown={({ key }) => key in KEY_STEPS && move(width, KEY_STEPS[key])}
          onPointerDown={(event) => {
            event.preventDefault();
            event.currentTarget.setPointerCapture(event.pointerId);
            grabbed.current = { x: event.clientX, width };
          }}
          onPointerMove={({ currentTarget, pointerId, clientX }) => {
            if (!currentTarget.hasPointerCapture(pointerId)) return;
            move(grabbed.current.width, clientX - grabbed.current.x);
          }}
        />
      )}
      <UnstyledButton
        className={classes.fold}
        aria-label={`${folded ? 'Show' : 'Hide'} the ${pane} pane`}
        onClick={() =>
          useView.setState((view) => ({ folded: { ...view.folded, [pane]: !folded } }))
        }
      >
        <Chevron size={14} />
      </UnstyledButton>
    </div>
  );
}
