import { useMemo, type ReactNode } from 'react';
import { figureRows, type Side } from '../../src/display/figures';
import { t } from '../../src/messages';
import { useFormat } from '../state';
import { FigureTable } from '../ui/FigureTable';

export interface LabelledSide extends Side {
  label: string;
}

/** Plans side by side in figures. */
export function Figures({
  columns,
  detailed,
}: {
  columns: LabelledSide[];
  detailed: boolean;
}): ReactNode {
  const format = useFormat(columns[0].scenario);
  const rows = useMemo(() => figureRows(columns, format, detailed), [columns, format, detailed]);
  return (
    <FigureTable
      label={t('Figures')}
      head={[null, ...columns.map(({ label }) => label)]}
      rows={rows}
    />
  );
}
