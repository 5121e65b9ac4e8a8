import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Routing } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { capitalised } from '../../src/model/text';
import { vocabularyOf } from '../../src/model/vocabulary';
import { milestonesOf } from '../../src/planning/milestones';
import { useFormat, type Format } from '../state';

export interface Column {
  label: string;
  scenario: Scenario;
  routing: Routing;
}

/** Plans side by side in figures. Times count from the start, so that any two can be compared. */
export function Figures({
  columns,
  detailed,
}: {
  columns: Column[];
  detailed: boolean;
}): ReactNode {
  const format = useFormat();
  const words = vocabularyOf(columns[0].scenario);
  const routings = columns.map(({ routing }) => routing);
  const served = columns.map(({ scenario: { stops }, routing }) => ({
    count: stops.length - routing.unserved.length,
    of: stops.length,
  }));
  const rows: Record<string, string[]> = {
    ...(served.some(({ count, of }) => count !== of || of !== served[0].of) && {
      [`${capitalised(words.stops)} served`]: served.map(({ count, of }) => `${count} of ${of}`),
    }),
    [capitalised(words.loss)]: routings.map(({ loss }) => format.loss(loss)),
    [`Time to the last ${words.stop}`]: routings.map(({ minutes }) => format.duration(minutes)),
    Distance: routings.map(({ km }) => format.distance(km)),
    ...(detailed && detailRows(columns, format)),
  };
  return (
    <Table fz="xs" verticalSpacing={4} horizontalSpacing={4} aria-label="Figures">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>
            <VisuallyHidden>Figure</VisuallyHidden>
          </Table.Th>
          {columns.map(({ label }, i) => (
            <Table.Th key={i} ta="right">
              {label}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {Object.entries(rows).map(([name, cells]) => (
          <Table.Tr key={name}>
            <Table.Th scope="row" fw={400}>
              {name}
            </Table.Th>
            {cells.map((cell, i) => (
              <Table.Td key={i} ta="right">
                {cell}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

function detailRows(columns: Column[], format: Format): Record<string, string[]> {
  const milestones = columns.map(({ scenario, routing }) => milestonesOf(scenario, routing));
  const time = (minutes: number | null = null): string =>
    minutes === null ? '–' : format.duration(minutes);
  return {
    'Half of the weight reached in': milestones.map(({ half }) => time(half)),
    'Nine tenths reached in': milestones.map(({ nineTenths }) => time(nineTenths)),
    'Longest wait': milestones.map(({ longestWait }) => time(longestWait?.minutes)),
    ...(columns.some(({ routing }) => routing.routes.length > 1) && {
      'Vehicles used': columns.map(
        ({ routing: { routes } }) =>
          `${routes.filter(({ stops }) => stops.length > 0).length} of ${routes.length}`,
      ),
    }),
  };
}
