import { UnstyledButton, useDirection } from '@mantine/core';
import { clamp } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import { useRef, type PointerEvent, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { useView } from '../state/view';
import classes from './Divider.module.css';

const KEY_PIXELS = 24;

/** `keys` move the line back and forth on the screen. Sizes are in pixels. */
const PANES = {
  table: {
    least: 120,
    most: 1100,
    orientation: 'horizontal',
    keys: ['ArrowUp', 'ArrowDown'],
    coordinate: 'clientY',
    label: () => t('Height of the table'),
    foldLabel: (folded: boolean) => (folded ? t('Show the table') : t('Hide the table')),
  },
  side: {
    least: 320,
    most: 1100,
    orientation: 'vertical',
    keys: ['ArrowLeft', 'ArrowRight'],
    coordinate: 'clientX',
    label: () => t('Width of the panel'),
    foldLabel: (folded: boolean) => (folded ? t('Show the panel') : t('Hide the panel')),
  },
} as const;

interface Props {
  pane: keyof typeof PANES;
  size: number;
  onResize(size: number): void;
}

/** The line between the map and a pane: drag it or use the arrow keys, or fold the pane. */
export function Divider({ pane, size, onResize }: Props): ReactNode {
  const { least, most, orientation, keys, coordinate, label, foldLabel } = PANES[pane];
  const folded = useView((view) => view.folded[pane]);
  const grabbed = useRef({ at: 0, size });
  const { dir } = useDirection();
  const growth = pane === 'side' && dir === 'rtl' ? 1 : -1;
  const move = (from: number, pixels: number): void =>
    onResize(clamp(Math.round(from + pixels * growth), least, most));
  const grab = (event: PointerEvent): void => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbed.current = { at: event[coordinate], size };
  };
  return (
    <div className={classes.divider} data-orientation={orientation}>
      {!folded && (
        <div
          className={classes.grip}
          role="separator"
          tabIndex={0}
          aria-label={label()}
          aria-orientation={orientation}
          aria-valuenow={size}
          aria-valuemin={least}
          aria-valuemax={most}
          onKeyDown={({ key }) => {
            if (key === keys[0]) move(size, -KEY_PIXELS);
            if (key === keys[1]) move(size, KEY_PIXELS);
          }}
          onPointerDown={grab}
          onPointerMove={(event) => {
            if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
            move(grabbed.current.size, event[coordinate] - grabbed.current.at);
          }}
        />
      )}
      <UnstyledButton
        className={classes.fold}
        aria-label={foldLabel(folded)}
        data-folded={folded || undefined}
        onClick={() =>
          useView.setState((view) => ({ folded: { ...view.folded, [pane]: !folded } }))
        }
      >
        <IconChevronDown size={14} />
      </UnstyledButton>
    </div>
  );
}
