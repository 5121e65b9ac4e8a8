import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { shareText } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { StoredPlan } from '../../src/store/records';
import { useFormat } from '../state';
import { Section } from '../ui/Section';
import { FigureTable } from './FigureTable';
import { StopLink } from './StopLink';
import { useListed } from './use-listed';

const FIRST = 5;
/** A better chance than this is not worth a row. */
const NEARLY_SURE = 0.99;

/** The windows and working hours that slow travel is most likely to break. */
export function Risks({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const calls = plan.routes.flatMap(({ stops }) =>
    stops.filter(({ likely, done }) => likely && !done),
  );
  const risks = [
    ...calls
      .filter(({ onTime = 1 }) => onTime < NEARLY_SURE)
      .map(({ id, likely, onTime }) => ({
        label: <StopLink scenario={scenario} id={id} />,
        when: t('{from} to {to}', {
          from: format.timeOfDay(likely![0]),
          to: format.clock(likely![1]),
        }),
        chance: onTime!,
      })),
    ...plan.routes
      .filter(({ onTime = 1 }) => onTime < NEARLY_SURE)
      .map(({ vehicle, onTime }) => ({
        label: t('Working hours of {vehicle}', { vehicle }),
        when: '',
        chance: onTime!,
      })),
  ].sort((a, b) => a.chance - b.chance);
  const [listed, more] = useListed(risks, FIRST);
  if (calls.length === 0) return null;
  return (
    <Section title={t('How sure is it?')}>
      {risks.length === 0 ? (
        <Text size="xs">
          {t('Every stop’s hours and every vehicle’s are kept with a chance of {chance} or more.', {
            chance: shareText(NEARLY_SURE, format),
          })}
        </Text>
      ) : (
        <FigureTable
          label={t('Most at risk')}
          head={[t('Most at risk'), t('Likely arrival'), t('On time')]}
          rows={listed.map(({ label, when, chance }) => ({
            label,
            cells: [when, shareText(chance, format)],
          }))}
        />
      )}
      {more}
    </Section>
  );
}
