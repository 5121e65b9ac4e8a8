import { Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { KeptComparison } from '../../src/app/requests/compare';
import { bestOf } from '../../src/compare/statistics';
import { notesOn } from '../../src/compare/wording';
import { vocabularyOf } from '../../src/model/vocabulary';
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
    comparison.workers === 1 ? '1 core' : `${comparison.workers} cores`,
    seconds && `at most ${format.number(seconds)} s`,
    iterations && `${format.number(iterations)} iterations`,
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
          {notesOn(comparison, format.loss).join(' ')} Each run had {conditions.join(', ')}.
          {changes.length > 0 && ` Settings changed: ${changes.join(', ')}.`}
        </Text>
      </div>
      <SummaryTable {...shared} methods={methods} lossWord={vocabularyOf(scenario).loss} />
      <div className={classes.figures}>
        <ConvergenceChart {...shared} />
        <SpreadChart {...shared} />
        <RunMap {...shared} scenario={scenario} />
      </div>
    </>
  );
}
