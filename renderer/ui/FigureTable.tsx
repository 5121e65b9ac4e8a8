import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import classes from './FigureTable.module.css';

interface Props {
  label: string;
  /** The first is over the rows' labels, and may be null. */
  head: ReactNode[];
  rows: { label: ReactNode; cells: ReactNode[]; isMarked?: boolean }[];
}

/** In letters. A longer cell is a phrase, and may wrap. */
const LONGEST_FIGURE = 16;
const isFigure = (cell: ReactNode): boolean =>
  typeof cell === 'string' && cell.length <= LONGEST_FIGURE;

/** Figures in columns, with a label at the start of each row. */
export function FigureTable({ label, head: [corner, ...head], rows }: Props): ReactNode {
  return (
    <Table className={classes.figures} verticalSpacing={3} horizontalSpacing={4} aria-label={label}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{corner ?? <VisuallyHidden>{t('Figure')}</VisuallyHidden>}</Table.Th>
          {head.map((heading, i) => (
            <Table.Th key={i}>{heading}</Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row, i) => (
          <Table.Tr key={i} bg={row.isMarked ? 'var(--mantine-primary-color-light)' : undefined}>
            <Table.Th scope="row">{row.label}</Table.Th>
            {row.cells.map((cell, column) => (
              <Table.Td key={column} className={isFigure(cell) ? classes.figure : undefined}>
                {cell}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
