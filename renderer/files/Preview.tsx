import { Alert, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import type { ImportMode } from '../../src/formats/merge/stops';
import type { Reading } from '../../src/formats/reading';
import type { SourceFile } from '../../src/formats/sheet';
import { api } from '../api';
import { createScenario, getScenarioId, useScenario } from '../state';
import { useLoaded } from '../ui/use-loaded';
import { ColumnChoices } from './ColumnChoices';
import classes from './files.module.css';
import { ImportFooter } from './ImportFooter';
import { LayoutChoices } from './LayoutChoices';
import { closeImport } from './open-file';
import { targetOf } from './outcome';
import { PlacesPreview } from './PlacesPreview';
import { ProblemRows } from './ProblemRows';
import { Questions } from './Questions';
import { Waiting } from './Waiting';

/** Every change of mind reads the file again, in a worker, so that what is shown is what comes in. */
export function Preview({ file }: { file: SourceFile }): ReactNode {
  const [choices, setChoices] = useState<Choices>({});
  const [mode, setMode] = useState<ImportMode | 'new'>(getScenarioId() === null ? 'new' : 'add');
  const open = useScenario((scenario) => (mode === 'new' ? null : scenario));
  const mergeMode = mode === 'new' ? 'add' : mode;
  const read = useCallback(
    (signal: AbortSignal) =>
      api('readFile', { file, choices, target: targetOf(open, mergeMode) }, { signal }),
    [file, choices, open, mergeMode],
  );
  const { value, error, loading } = useLoaded(read);
  // A choice that fails must leave its control on screen, so that it can be taken back.
  const [reading, setReading] = useState<Reading>();
  if (value && value !== reading) setReading(value);

  const isPlainScenario =
    value?.kind === 'scenario' && value.notes.length + value.questions.length === 0;
  useEffect(() => {
    if (!isPlainScenario) return;
    closeImport();
    void createScenario(value.scenario);
  }, [isPlainScenario, value]);

  const choose = (change: Choices): void => setChoices((before) => revised(before, change));
  const flagged = useMemo(() => reading?.problems.flatMap(({ id }) => id ?? []), [reading]);
  const failure = error && (
    <Alert
      color="red"
      icon={<IconAlertTriangle />}
      title={reading ? undefined : 'This file cannot be read'}
      className={classes.failure}
    >
      {error.message}
    </Alert>
  );
  if (!reading || isPlainScenario) {
    return failure ? <div className={classes.alone}>{failure}</div> : <Waiting />;
  }
  const { layout } = reading;
  return (
    <>
      <div className={classes.panes} aria-busy={loading}>
        <Stack gap="sm" className={classes.pane}>
          {failure}
          <Questions reading={reading} choose={choose} />
          {layout && <ColumnChoices layout={layout} choose={choose} />}
          {layout && (
            <LayoutChoices reading={reading} layout={layout} choices={choices} choose={choose} />
          )}
        </Stack>
        <Stack gap="sm" className={classes.pane}>
          <PlacesPreview
            reading={reading}
            open={open}
            flagged={flagged}
            choices={choices}
            choose={choose}
          />
          {reading.problems.length > 0 && <ProblemRows problems={reading.problems} />}
        </Stack>
      </div>
      <ImportFooter
        name={file.name}
        reading={reading}
        open={open}
        mode={mode}
        onMode={setMode}
        isCurrent={!loading && !error}
      />
    </>
  );
}

/** Drops the earlier choices that a new one makes meaningless. */
function revised(before: Choices, change: Choices): Choices {
  if ('sheet' in change) return change;
  const renamesColumns = 'headerRow' in change || 'encoding' in change || 'delimiter' in change;
  const next = {
    ...before,
    ...change,
    columns: renamesColumns ? {} : { ...before.columns, ...change.columns },
  };
  const changesIds =
    renamesColumns || ['id', 'name'].some((field) => field in (change.columns ?? {}));
  if (changesIds) next.depots = next.depots?.filter((depot) => typeof depot !== 'string');
  return next;
}
