import { Group, NativeSelect } from '@mantine/core';
import { IconArrowsMaximize, IconArrowsMinimize } from '@tabler/icons-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { bestOf, totalOf } from '../../src/compare/statistics';
import { t } from '../../src/messages';
import type { Scenario } from '../../src/model/scenario';
import { PreviewMap } from '../map/PreviewMap';
import { useFormat } from '../state';
import { IconButton } from '../ui/IconButton';
import { Figure, FIGURE_HEIGHT, type FigureProps } from './Figure';

const SMALL_HEIGHT = FIGURE_HEIGHT - 36;
const LARGE_HEIGHT = '70dvh';

export function RunMap({
  comparison: { methods },
  run,
  onChoose,
  scenario,
}: FigureProps & { scenario: Scenario }): ReactNode {
  const format = useFormat();
  const { method, runs } = methods.find((result) => result.runs.includes(run))!;
  const label = t('The route of {method} with seed {seed}', { method, seed: String(run.seed) });
  const [isLarge, setLarge] = useState(false);
  const controls = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isLarge) controls.current?.scrollIntoView();
  }, [isLarge]);
  return (
    <Figure caption={t('The route of a run')} wide={isLarge}>
      <Group ref={controls} gap="xs" mb={6} wrap="nowrap">
        <NativeSelect
          size="xs"
          aria-label={t('Method on the map')}
          data={methods.map((result) => result.method)}
          value={method}
          onChange={(event) => onChoose(bestOf(methods[event.currentTarget.selectedIndex].runs))}
        />
        <NativeSelect
          size="xs"
          flex={1}
          aria-label={t('Run on the map')}
          data={runs.map(({ seed, ...rank }) => ({
            value: String(seed),
            label: t(
              '{left, plural, =0 {Seed {seed}: {total}} other {Seed {seed}: {total}, # left out}}',
              { seed: String(seed), total: format.loss(totalOf(rank)), left: rank.stopsLeftOut },
            ),
          }))}
          value={String(run.seed)}
          onChange={(event) => onChoose(runs[event.currentTarget.selectedIndex])}
        />
        <IconButton
          icon={isLarge ? IconArrowsMinimize : IconArrowsMaximize}
          label={isLarge ? t('Shrink the map') : t('Enlarge the map')}
          onClick={() => setLarge(!isLarge)}
        />
      </Group>
      <PreviewMap
        // Made anew for each size, so that it fits the stops again.
        key={String(isLarge)}
        scenario={scenario}
        routings={[{ label: method, routing: run.routes }]}
        label={label}
        height={isLarge ? LARGE_HEIGHT : SMALL_HEIGHT}
      />
    </Figure>
  );
}
