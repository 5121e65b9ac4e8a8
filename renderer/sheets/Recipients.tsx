import { Checkbox, Group, NativeSelect, Radio, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { LANGUAGE_NAMES, LANGUAGES, t } from '../../src/messages';
import type { Route } from '../../src/model/plan';
import { chosenRoutes, languageOf, type PrintJob } from '../../src/sheets/job';

export type DriverLanguage = (typeof LANGUAGES)[number];

interface Props {
  job: PrintJob;
  /** Without it, the rows have no choice of language. */
  onLanguage?(vehicle: string, language: DriverLanguage): void;
}

function callsText({ stops }: Route): string {
  const count = stops.filter(({ reload }) => !reload).length;
  return t('{count, plural, one {# call} other {# calls}}', { count });
}

function Row({
  job,
  vehicle,
  onLanguage,
  children,
}: Props & { vehicle: string; children: ReactNode }): ReactNode {
  return (
    <Group justify="space-between" align="flex-start" gap="xs" wrap="nowrap">
      {children}
      {onLanguage && (
        <NativeSelect
          size="xs"
          flex="none"
          aria-label={t('Language for {vehicle}', { vehicle })}
          data={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
          value={languageOf(job, vehicle)}
          onChange={({ currentTarget }) =>
            onLanguage(vehicle, currentTarget.value as DriverLanguage)
          }
        />
      )}
    </Group>
  );
}

/** Whose sheets to print. Undefined is the whole set. */
export function VehiclesChoice({
  onChange,
  ...props
}: Props & { onChange(chosen?: string[]): void }): ReactNode {
  const { plan, vehicles: chosen } = props.job;
  const ticked = chosenRoutes(props.job).map(({ vehicle }) => vehicle);
  return (
    <Stack gap="xs" role="group" aria-label={t('Vehicles')}>
      {plan.routes.length > 1 && (
        <Checkbox
          label={t('All vehicles')}
          fw={600}
          checked={!chosen}
          indeterminate={chosen && chosen.length > 0}
          onChange={() => onChange(chosen ? undefined : [])}
        />
      )}
      {plan.routes.map((route) => (
        <Row key={route.vehicle} vehicle={route.vehicle} {...props}>
          <Checkbox
            label={route.vehicle}
            description={callsText(route)}
            checked={ticked.includes(route.vehicle)}
            onChange={({ target }) =>
              onChange(
                target.checked
                  ? [...ticked, route.vehicle]
                  : ticked.filter((id) => id !== route.vehicle),
              )
            }
          />
        </Row>
      ))}
    </Stack>
  );
}

/** Whose phone to write for. */
export function DriverChoice({
  driver,
  onChange,
  ...props
}: Props & { driver: string; onChange(vehicle: string): void }): ReactNode {
  return (
    <Stack gap="xs" role="radiogroup" aria-label={t('Vehicles')}>
      {props.job.plan.routes.map((route) => (
        <Row key={route.vehicle} vehicle={route.vehicle} {...props}>
          <Radio
            name="driver"
            label={route.vehicle}
            description={callsText(route)}
            checked={route.vehicle === driver}
            onChange={() => onChange(route.vehicle)}
          />
        </Row>
      ))}
    </Stack>
  );
}
