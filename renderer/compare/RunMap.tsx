import { Group, NativeSelect } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { bestOf } from '../../src/compare/statistics';
import type { Scenario } from '../../src/model/scenario';
import { PreviewMap } from '../map/PreviewMap';
import { useFormat } from '../state';
import { Figure, FIGURE_HEIGHT, type FigureProps } from './figure';

const CONTROLS_HEIGHT = 36;

export function RunMap({
  comparison: { methods },
  run,
  onChoose,
  scenario,
}: FigureProps & { scenario: Scenario }): ReactNode {
  const format = useFormat();
  const { method, runs } = methods.find((result) => result.runs.includes(run))!;
  const label = `The route of ${method} with seed ${run.seed}`;
  const routings = useMemo(() => [{ label, routing: run.routes }], [label, run]);
  return (
    <Figure caption="The route of a run">
      <Group gap="xs" mb={6} wrap="nowrap">
        <NativeSelect
          size="xs"
          aria-label="Method on the map"
          data={methods.map((result) => result.method)}
          value={method}
          onChange={(event) => onChoose(bestOf(methods[event.currentTarget.selectedIndex].runs))}
        />
        <NativeSelect
          size="xs"
          flex={1}
          aria-label="Run on the map"
          data={runs.map(({ seed, loss, stopsLeftOut }) => ({
            value: String(seed),
            label: `Seed ${seed}: ${format.loss(loss)}${stopsLeftOut ? `, ${stopsLeftOut} left out` : ''}`,
          }))}
          value={String(run.seed)}
          onChange={(event) => onChoose(runs[event.currentTarget.selectedIndex])}
        />
      </Group>
      <PreviewMap
        scenario={scenario}
        routings={routings}
        label={label}
        height={FIGURE_HEIGHT - CONTROLS_HEIGHT}
      />
    </Figure>
  );
}
