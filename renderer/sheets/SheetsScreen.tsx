import { Alert, Button, NativeSelect, SegmentedControl, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { dayName } from '../../src/display/names';
import { t } from '../../src/messages';
import { fleetOf } from '../../src/model/fleet';
import { dayCountOf } from '../../src/planning/timeline';
import { chosenRoutes, type PrintedPage, type PrintJob } from '../../src/sheets/job';
import type { StoredPlan } from '../../src/store/records';
import { runCommand } from '../shell/commands';
import {
  closeDialog,
  getScenario,
  useDialog,
  useIsOutOfDate,
  usePreferences,
  useShownPlan,
} from '../state';
import { BrokenRules } from './BrokenRules';
import { PhoneButtons, PhonePreview } from './Phones';
import { Preview } from './Preview';
import { PrintButtons } from './PrintButtons';
import classes from './Sheets.module.css';
import { DriverChoice, VehiclesChoice, type DriverLanguage } from './Recipients';

type Page = PrintedPage | 'phone';

const PAGES: Record<Page, () => string> = {
  sheets: () => t('Drivers’ sheets'),
  phone: () => t('Drivers’ phones'),
  'pick-list': () => t('Pick list'),
  summary: () => t('Summary'),
};

export function SheetsScreen(): ReactNode {
  const stored = useShownPlan();
  const [accepted, setAccepted] = useState<string>();
  if (!stored) return <NoPlan />;
  if (stored.plan.broken?.length && accepted !== stored.id) {
    return <BrokenRules plan={stored.plan} onAccept={() => setAccepted(stored.id)} />;
  }
  return <Sheets stored={stored} />;
}

function NoPlan(): ReactNode {
  return (
    <Stack align="center" mt="20dvh">
      <Text>{t('There is nothing to print until the routes are planned.')}</Text>
      <Button
        onClick={() => {
          closeDialog();
          runCommand('plan');
        }}
      >
        {t('Plan routes')}
      </Button>
    </Stack>
  );
}

/** As the vehicles have them now, which may be later than the plan. */
function driversLanguages(): Record<string, DriverLanguage> {
  return Object.fromEntries(
    fleetOf(getScenario()).flatMap(({ id, language }) => (language ? [[id, language]] : [])),
  );
}

function Sheets({ stored }: { stored: StoredPlan }): ReactNode {
  const given = useDialog('sheets');
  const [page, setPage] = useState<Page>(given?.page ?? 'sheets');
  const [vehicles, setVehicles] = useState(given?.vehicles);
  const [chosenDriver, setDriver] = useState<string>();
  const [day, setDay] = useState<number>();
  const [languages, setLanguages] = useState(driversLanguages);
  const preferences = usePreferences();
  const outOfDate = useIsOutOfDate();

  const { id, scenario, plan, revision, name, createdAt } = stored;
  const job = useMemo((): PrintJob => {
    const choices = { page, vehicles, day, languages, preferences, acceptBroken: true };
    return { scenario, plan, revision, name, createdAt, ...choices };
  }, [scenario, plan, revision, name, createdAt, page, vehicles, day, languages, preferences]);
  const driver = chosenDriver ?? (chosenRoutes(job)[0] ?? plan.routes[0]).vehicle;
  const hasVehicles = page === 'sheets' || page === 'pick-list';
  const noneChosen = hasVehicles && vehicles?.length === 0;
  const setLanguage = (vehicle: string, language: DriverLanguage): void =>
    setLanguages({ ...languages, [vehicle]: language });

  return (
    <div className={classes.layout}>
      <Stack className={classes.controls} gap="sm">
        <SegmentedControl
          flex="none"
          fullWidth
          orientation="vertical"
          aria-label={t('What to hand out')}
          value={page}
          onChange={(value) => setPage(value as Page)}
          data={Object.entries(PAGES).map(([value, label]) => ({ value, label: label() }))}
        />
        {page === 'phone' ? (
          <PhoneButtons planId={id} job={job} vehicle={driver} />
        ) : (
          <PrintButtons planId={id} job={job} page={page} disabled={noneChosen} />
        )}
        {outOfDate && (
          <Alert color="yellow" flex="none" p="xs" title={t('Out of date')}>
            {t(
              'The scenario has changed since revision {revision, number}. This is the plan as it was made.',
              { revision },
            )}
          </Alert>
        )}
        {page !== 'summary' && (
          <DayChoice days={dayCountOf(scenario, plan)} day={day} onChange={setDay} />
        )}
        {hasVehicles && (
          <VehiclesChoice
            job={job}
            onChange={setVehicles}
            onLanguage={page === 'sheets' ? setLanguage : undefined}
          />
        )}
        {page === 'phone' && (
          <DriverChoice job={job} driver={driver} onChange={setDriver} onLanguage={setLanguage} />
        )}
      </Stack>
      {page === 'phone' ? (
        <PhonePreview planId={id} job={job} vehicle={driver} />
      ) : noneChosen ? (
        <Text c="dimmed">{t('Tick a vehicle to see its pages.')}</Text>
      ) : (
        <Preview job={job} />
      )}
    </div>
  );
}

function DayChoice({
  days,
  day,
  onChange,
}: {
  days: number;
  day?: number;
  onChange(day?: number): void;
}): ReactNode {
  if (days < 2) return null;
  const each = Array.from({ length: days }, (_, i) => ({
    value: String(i + 1),
    label: dayName(i),
  }));
  return (
    <NativeSelect
      size="xs"
      aria-label={t('Days')}
      data={[{ value: '', label: t('All days') }, ...each]}
      value={String(day ?? '')}
      onChange={({ currentTarget }) => onChange(Number(currentTarget.value) || undefined)}
    />
  );
}
