import { Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { chanceLines } from '../../src/display/chances';
import { shareText } from '../../src/display/figures';
import { t } from '../../src/messages';
import { risksOf, type Risk } from '../../src/planning/chances/risks';
import { deliveriesOf } from '../../src/planning/deliveries';
import type { StoredPlan } from '../../src/store/records';
import { useFormat } from '../state';
import { Section } from '../ui/Section';
import { FigureTable } from '../ui/FigureTable';
import { StopLink } from './StopLink';
import { useListed } from '../ui/use-listed';

const FIRST = 5;

/** The opening hours and working hours that slow travel is most likely to break. */
export function Risks({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const lines = useMemo(() => chanceLines(scenario, plan, format), [scenario, plan, format]);
  const [listed, more] = useListed(
    useMemo(() => risksOf(plan), [plan]),
    FIRST,
  );
  if (lines.length === 0) return null;

  const rangeOf = ({ vehicle, stop, chance }: Risk): string => {
    const { likely } =
      (stop === undefined
        ? plan.routes.find((route) => route.vehicle === vehicle)
        : deliveriesOf(plan)
            .get(stop)
            ?.calls.find(({ visit }) => visit.onTime === chance)?.visit) ?? {};
    return likely
      ? t('{from} to {to}', { from: format.timeOfDay(likely[0]), to: format.clock(likely[1]) })
      : '–';
  };
  return (
    <Section title={t('How sure is it?')}>
      <Text size="xs">{lines.join(' ')}</Text>
      {listed.length > 0 && (
        <FigureTable
          label={t('Most at risk')}
          head={[t('Most at risk'), t('Likely arrival'), t('On time')]}
          rows={listed.map((risk) => ({
            label:
              risk.stop === undefined ? (
                t('Working hours of {vehicle}', { vehicle: risk.vehicle })
              ) : (
                <StopLink scenario={scenario} id={risk.stop} />
              ),
            cells: [rangeOf(risk), shareText(risk.chance, format)],
          }))}
        />
      )}
      {more}
    </Section>
  );
}
