import { Group, Table, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { bestOf } from '../../src/compare/statistics';
import { vehicleColour, vehicleDash } from '../../src/display/palette';
import { t } from '../../src/messages';
import type { MethodInfo } from '../../src/planning/method-info';
import { useFormat } from '../state';
import classes from './compare.module.css';
import { type FigureProps } from './Figure';
import { timeText } from './scales';

interface Props extends FigureProps {
  methods: MethodInfo[];
  hasCosts: boolean;
}

/** Also the legend of the charts. Pressing a method puts its best run on the map. */
export function SummaryTable({ comparison, run, onChoose, methods, hasCosts }: Props): ReactNode {
  const format = useFormat();
  const headings = [
    t('Method'),
    t('Runs'),
    hasCosts ? t('Mean loss and cost') : t('Mean loss'),
    t('Best'),
    t('Worst'),
    t('Standard deviation'),
    t('Mean time'),
    t('Hits of the optimum'),
    t('Gap to the best'),
  ];
  return (
    <div className={classes.tableFrame}>
      <Table
        className={classes.table}
        aria-label={t('Results by method')}
        fz="xs"
        verticalSpacing={4}
      >
        <Table.Thead>
          <Table.Tr>
            {headings.map((heading) => (
              <Table.Th key={heading} scope="col">
                {heading}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {comparison.methods.map((result, index) => (
            <Table.Tr key={result.method} data-chosen={result.runs.includes(run) || undefined}>
              <Table.Th scope="row" fw="inherit">
                <UnstyledButton
                  fz="xs"
                  aria-pressed={result.runs.includes(run)}
                  onClick={() => onChoose(bestOf(result.runs))}
                >
                  <Group component="span" gap="xs" wrap="nowrap">
                    <LineSample index={index} />
                    {methods.find(({ id }) => id === result.method)?.title} ({result.method})
                  </Group>
                </UnstyledButton>
              </Table.Th>
              <Table.Td>{result.runs.length}</Table.Td>
              <Table.Td>{format.loss(result.mean)}</Table.Td>
              <Table.Td>{format.loss(result.best)}</Table.Td>
              <Table.Td>{format.loss(result.worst)}</Table.Td>
              <Table.Td>{format.loss(result.standardDeviation)}</Table.Td>
              <Table.Td>{timeText(result.meanSeconds, format)}</Table.Td>
              <Table.Td>{result.hits ?? '–'}</Table.Td>
              <Table.Td>{result.gap === null ? '–' : format.percent(result.gap, 2)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function LineSample({ index }: { index: number }): ReactNode {
  return (
    <svg width={32} height={4} aria-hidden>
      <path
        d="M0 2H32"
        stroke={vehicleColour(index)}
        strokeDasharray={vehicleDash(index)}
        strokeWidth={3}
      />
    </svg>
  );
}
