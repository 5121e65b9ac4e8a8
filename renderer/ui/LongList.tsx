import { useElementSize } from '@mantine/hooks';
import {
  useEffect,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import classes from './LongList.module.css';

/** Rows drawn beyond each edge, so that quick scrolling shows no blank. */
const SPARE_ROWS = 8;

interface Props<Row> {
  id: string;
  label: string;
  rows: Row[];
  rowHeight: number;
  /** The index of the row that the keyboard is on, or -1. It is kept in view. */
  active: number;
  onActivate(row: Row): void;
  /** The attributes and the children of a row's element. */
  rowProps(row: Row): ComponentProps<'div'>;
  /** Called first; preventing the default keeps the list from acting on the key. */
  onKeyDown?(event: KeyboardEvent): void;
}

/** A list box that draws only the rows in sight, so that 20,000 cost no more than 20. */
export function LongList<Row extends { key: string }>(props: Props<Row>): ReactNode {
  const { id, label, rows, rowHeight, active, onActivate, rowProps } = props;
  const { ref, height } = useElementSize<HTMLDivElement>();
  const [topRow, setTopRow] = useState(0);
  const perPage = Math.max(1, Math.floor(height / rowHeight));

  useEffect(() => {
    const box = document.getElementById(id);
    if (!box || active < 0 || height === 0) return;
    const top = active * rowHeight;
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + rowHeight - height));
  }, [id, active, rowHeight, height]);

  const onKeyDown = (event: KeyboardEvent): void => {
    props.onKeyDown?.(event);
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -perPage,
      PageDown: perPage,
      Home: -Infinity,
      End: Infinity,
    };
    if (event.defaultPrevented || !(event.key in steps) || rows.length === 0) return;
    event.preventDefault();
    onActivate(rows[Math.max(0, Math.min(rows.length - 1, active + steps[event.key]))]);
  };

  const first = Math.max(0, Math.min(topRow, rows.length - perPage) - SPARE_ROWS);
  const drawn = rows.slice(first, topRow + perPage + SPARE_ROWS);
  const isActiveDrawn = active >= first && active < first + drawn.length;
  return (
    <div
      ref={ref}
      id={id}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={isActiveDrawn ? `${id}-${active}` : undefined}
      className={classes.list}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / rowHeight))}
    >
      <div style={{ height: rows.length * rowHeight }}>
        {drawn.map((row, i) => {
          const { className = '', ...others } = rowProps(row);
          const index = first + i;
          return (
            <div
              key={row.key}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              className={`${classes.row} ${className}`}
              style={{ top: index * rowHeight, height: rowHeight }}
              onClick={() => onActivate(row)}
              {...others}
            />
          );
        })}
      </div>
    </div>
  );
}
