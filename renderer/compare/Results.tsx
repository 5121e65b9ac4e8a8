import { Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { KeptComparison } from '../../src/app/requests/compare';
import { bestOf } from '../../src/compare/statistics';
import { notesOn } from '../../src/compare/wording';
import { t } from '../../src/messages';
import type { MethodInfo } from '../../src/planning/method-info';
import { useFormat } from '../state';
import classes from './compare.module.css';
import { ConvergenceChart } from './ConvergenceChart';
import { RunMap } from './RunMap';
import { SpreadChart } from './SpreadChart';
import { SummaryTable } from './SummaryTable';

export function Results({
  scenario,
  comparison,
  methods,
}: KeptComparison & { methods: MethodInfo[] }): ReactNode {
  const format = useFormat();
  const [run, setRun] = useState(() => bestOf(comparison.methods.flatMap(({ runs }) => runs)));
  const { seconds, iterations } = comparison.budget;
  const conditions = [
    t('Each run had {workers, plural, one {# core} other {# cores}}.', {
      workers: comparison.workers,
    }),
    seconds && t('It took at most {seconds} s.', { seconds: format.number(seconds) }),
    iterations &&
      t('It made {iterations, plural, one {# iteration} other {# iterations}}.', { iterations }),
  ].filter(Boolean);
  const changes = comparison.methods.flatMap(({ method, settings }) =>
    Object.entries(methods.find(({ id }) => id === method)?.settings ?? {})
      .filter(([name, setting]) => name in settings && settings[name] !== setting.default)
      .map(([name]) => `${method} ${name} ${settings[name]}`),
  );
  const shared = { comparison, run, onChoose: setRun };
  return (
    <>
      <div>
        <Title order={3} size="h5">
          {comparison.name}
        </Title>
        <Text size="sm" role="status">
          {[...notesOn(comparison, format.loss), ...conditions].join(' ')}{' '}
          {changes.length > 0 &&
            t('Settings changed: {settings}.', { settings: changes.join(', ') })}
        </Text>
      </div>
      <SummaryTable
        {...shared}
        methods={methods}
        hasCosts={scenario.vehicles.some(({ cost }) => cost)}
      />
      <div className={classes.figures}>
        <ConvergenceChart {...shared} />
        <SpreadChart {...shared} />
        <RunMap {...shared} scenario={scenario} />
      </div>
    </>
  );
}
