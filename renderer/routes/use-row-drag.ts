import { useRef, useState, type ComponentProps, type DragEvent } from 'react';
import { moveRow } from './edit-routes';
import { gapAt, isMovable, type MovableRow, type ListRow } from './route-rows';

const DRAG_TYPE = 'application/x-soonest-row';

type DragProps = ComponentProps<'div'> & { 'data-drop'?: 'above' | 'below' };

/** The attributes that let a row be dragged, and dropped upon. */
export function useRowDrag(): (row: ListRow, onMoved: () => void) => DragProps {
  const dragged = useRef<{ row: MovableRow; onMoved(): void }>(null);
  const [target, setTarget] = useState<string | null>(null);

  return (row, onMoved) => {
    const sideOf = ({ currentTarget, clientY }: DragEvent): 'above' | 'below' => {
      const { top, height } = currentTarget.getBoundingClientRect();
      return isMovable(row) && clientY < top + height / 2 ? 'above' : 'below';
    };
    const accepts = (event: DragEvent): boolean =>
      'route' in row && event.dataTransfer.types.includes(DRAG_TYPE);
    return {
      'data-drop': (['above', 'below'] as const).find((side) => target === `${side} ${row.key}`),
      ...(isMovable(row) && {
        draggable: true,
        onDragStart(event) {
          event.dataTransfer.setData(DRAG_TYPE, row.key);
          event.dataTransfer.effectAllowed = 'move';
          dragged.current = { row, onMoved };
        },
      }),
      onDragOver(event) {
        if (!accepts(event)) return;
        event.preventDefault();
        setTarget(`${sideOf(event)} ${row.key}`);
      },
      onDragLeave: () => setTarget(null),
      onDrop(event) {
        setTarget(null);
        if (!accepts(event) || !dragged.current) return;
        event.preventDefault();
        moveRow(dragged.current.row, gapAt(row, sideOf(event) === 'below')!);
        dragged.current.onMoved();
      },
    };
  };
}
