import { Alert, Button, SegmentedControl, Stack, Text } from '@mantine/core';
import { IconFileTypePdf, IconPrinter } from '@tabler/icons-react';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { chosenRoutes, type PrintJob } from '../../src/sheets/job';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { canSavePdf } from '../host';
import { runCommand } from '../shell/commands';
import {
  closeDialog,
  notifyError,
  useDialog,
  useIsOutOfDate,
  usePreferences,
  useShownPlan,
} from '../state';
import { PreferenceChoice } from '../ui/PreferenceChoice';
import { useLoaded } from '../ui/use-loaded';
import { handOut, type Way } from './hand-out';
import classes from './Sheets.module.css';
import { VehicleChoice } from './VehicleChoice';

/** Shared among the sheets. Laying out many thousands of rows would freeze the window. */
const PREVIEW_ROWS = 400;
const LEAST_ROWS = 10;

function previewRows(job: PrintJob): number {
  return Math.max(LEAST_ROWS, Math.floor(PREVIEW_ROWS / (chosenRoutes(job).length || 1)));
}

export function SheetsScreen(): ReactNode {
  const stored = useShownPlan();
  if (!stored) return <NoPlan />;
  const { broken = [] } = stored.plan;
  if (broken.length === 0) return <Sheets stored={stored} />;
  return (
    <Alert color="red" title="This plan breaks a rule, so it cannot be printed">
      {broken[0].message} Undo the change, or plan again.
    </Alert>
  );
}

function NoPlan(): ReactNode {
  return (
    <Stack align="center" mt="20dvh">
      <Text>There is nothing to print until the routes are planned.</Text>
      <Button
        onClick={() => {
          closeDialog();
          runCommand('plan');
        }}
      >
        Plan routes
      </Button>
    </Stack>
  );
}

function Sheets({ stored }: { stored: StoredPlan }): ReactNode {
  const given = useDialog('sheets');
  const [page, setPage] = useState(given?.page ?? 'sheets');
  const [vehicles, setVehicles] = useState(given?.vehicles);
  const [busy, setBusy] = useState<Way | null>(null);
  const preferences = usePreferences();
  const outOfDate = useIsOutOfDate();

  const { scenario, plan, revision, name, createdAt } = stored;
  const job = useMemo(
    (): PrintJob => ({ scenario, plan, revision, name, createdAt, page, vehicles, preferences }),
    [scenario, plan, revision, name, createdAt, page, vehicles, preferences],
  );
  const preview = useLoaded(
    useCallback(
      (signal: AbortSignal) =>
        api('writeSheets', { ...job, maxRows: previewRows(job) }, { signal }),
      [job],
    ),
  );
  const noneChosen = page === 'sheets' && vehicles?.length === 0;
  const buttonProps = (way: Way): object => ({
    flex: 'none',
    disabled: noneChosen,
    loading: busy === way,
    onClick: () => {
      setBusy(way);
      handOut(stored.id, job, way)
        .catch(notifyError)
        .finally(() => setBusy(null));
    },
  });

  return (
    <div className={classes.layout}>
      <Stack className={classes.controls} gap="sm">
        <SegmentedControl
          flex="none"
          size="xs"
          aria-label="What to print"
          value={page}
          onChange={(value) => setPage(value as PrintJob['page'])}
          data={[
            { value: 'sheets', label: 'Drivers’ sheets' },
            { value: 'summary', label: 'Summary' },
          ]}
        />
        <PreferenceChoice name="paper" />
        <Button leftSection={<IconPrinter size={18} />} {...buttonProps('print')}>
          Print
        </Button>
        <Button
          variant="default"
          leftSection={<IconFileTypePdf size={18} />}
          {...buttonProps('pdf')}
        >
          Save as PDF
        </Button>
        {!canSavePdf && (
          <Text size="xs" c="dimmed">
            For a PDF, choose “Save as PDF” as the printer in your browser’s dialog.
          </Text>
        )}
        {outOfDate && (
          <Alert color="yellow" flex="none" p="xs" title="Out of date">
            The scenario has changed since revision {revision}. This prints the plan as it was made.
          </Alert>
        )}
        {page === 'sheets' && (
          <VehicleChoice plan={plan} chosen={vehicles} onChange={setVehicles} />
        )}
      </Stack>
      {preview.error ? (
        <Alert color="red">{preview.error.message}</Alert>
      ) : noneChosen ? (
        <Text c="dimmed">Tick a vehicle to see its sheet.</Text>
      ) : (
        <iframe
          className={classes.preview}
          title="Preview"
          sandbox="allow-same-origin"
          aria-busy={preview.loading}
          srcDoc={preview.value}
        />
      )}
    </div>
  );
}
