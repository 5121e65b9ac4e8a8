import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';

interface Props {
  label: string;
  /** The first is over the rows' labels, and may be null. */
  head: ReactNode[];
  rows: { label: ReactNode; cells: ReactNode[]; isMarked?: boolean }[];
}

/** Figures in columns, with a label at the start of each row. */
export function FigureTable({ label, head: [corner, ...head], rows }: Props): ReactNode {
  return (
    <Table fz="xs" verticalSpacing={3} horizontalSpacing={4} aria-label={label}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th ta="start">{corner ?? <VisuallyHidden>{t('Figure')}</VisuallyHidden>}</Table.Th>
          {head.map((heading, i) => (
            <Table.Th key={i} ta="end">
              {heading}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map((row, i) => (
          <Table.Tr key={i} bg={row.isMarked ? 'var(--mantine-primary-color-light)' : undefined}>
            <Table.Th scope="row" fw={400} ta="start">
              {row.label}
            </Table.Th>
            {row.cells.map((cell, column) => (
              <Table.Td key={column} ta="end">
                {cell}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
