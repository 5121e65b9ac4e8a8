import { Group, Pagination, Table, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { RowProblem } from '../../src/formats/findings';
import { countRows } from '../../src/formats/problem-lines';
import { t } from '../../src/messages';
import classes from './files.module.css';

const PAGE_SIZE = 50;

export function ProblemRows({ problems }: { problems: RowProblem[] }): ReactNode {
  const [wanted, setPage] = useState(1);
  const pages = Math.ceil(problems.length / PAGE_SIZE);
  const page = Math.min(wanted, pages);
  const leftOut = problems.filter(({ id }) => id === undefined);
  const kept = problems.filter(({ id }) => id !== undefined);
  const rows = countRows(problems);
  const title = [
    rows.leftOut > 0 &&
      t('{count, plural, one {# row} other {# rows}} left out', { count: rows.leftOut }),
    rows.toCheck > 0 &&
      t('{count, plural, one {# row} other {# rows}} to check', { count: rows.toCheck }),
  ];
  return (
    <section aria-label={t('Rows with a problem')} className={classes.problems}>
      <Group justify="space-between" gap="xs">
        <Title order={3} size="sm">
          {title.filter(Boolean).join(' · ')}
        </Title>
        <Pagination
          size="xs"
          hideWithOnePage
          total={pages}
          value={page}
          onChange={setPage}
          getControlProps={(control) => ({
            'aria-label': control === 'next' ? t('Next page') : t('Previous page'),
          })}
        />
      </Group>
      <div className={classes.rows} tabIndex={0} role="group" aria-label={t('List of rows')}>
        <Table fz="xs" verticalSpacing={3} stickyHeader>
          <Table.Thead>
            <Table.Tr>
              {[t('Row'), t('Name'), t('Problem'), t('Outcome')].map((heading) => (
                <Table.Th key={heading}>{heading}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {[...leftOut, ...kept]
              .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
              .map(({ row, label, cause, id }) => (
                <Table.Tr key={`${row} ${cause}`}>
                  <Table.Td>{row}</Table.Td>
                  <Table.Td className={classes.label}>{label.slice(0, 60)}</Table.Td>
                  <Table.Td className={classes.wraps}>{cause}</Table.Td>
                  <Table.Td className={classes.outcome}>
                    {id === undefined ? <b>{t('Left out')}</b> : t('Comes in')}
                  </Table.Td>
                </Table.Tr>
              ))}
          </Table.Tbody>
        </Table>
      </div>
    </section>
  );
}
