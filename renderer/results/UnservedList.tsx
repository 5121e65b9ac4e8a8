import { Stack, Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { restText } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import { reasonOf } from '../../src/model/plan';
import type { StoredPlan } from '../../src/store/records';
import { showOnMap } from '../roads/tools';
import { SplitButton } from '../setup/SplitButton';
import { select, showPane, useFormat } from '../state';
import { Note } from '../ui/Note';
import { SmallButton } from '../ui/SmallButton';
import { StopLink } from './StopLink';
import { useListed } from '../ui/use-listed';

const FIRST = 4;

/** Why each stop is left out, the most urgent first. */
export function UnservedList({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const unserved = useMemo(() => {
    const weights = new Map(scenario.stops.map(({ id, weight }) => [id, weight]));
    return plan.unserved.toSorted((a, b) => (weights.get(b.id) ?? 0) - (weights.get(a.id) ?? 0));
  }, [scenario, plan]);
  const [listed, more] = useListed(unserved, FIRST);
  if (unserved.length === 0) return null;
  return (
    <Note
      tone="warning"
      title={t('{count, plural, one {Why it is not served} other {Why they are not served}}', {
        count: unserved.length,
      })}
      actions={
        <>
          <SmallButton onClick={() => select(unserved.map(({ id }) => id))}>
            {t('Select on the map')}
          </SmallButton>
          {more}
        </>
      }
    >
      <Stack gap={4} mt={4} align="flex-start">
        {listed.map((stop) => (
          <Stack key={stop.id} gap={4} align="flex-start">
            <Text inherit>
              <StopLink scenario={scenario} id={stop.id} />.{' '}
              {(stop.share ?? 1) < 1 &&
                `${t('{share} is still to be served.', { share: restText(stop.share!, format) })} `}
              {reasonOf(stop)}
            </Text>
            {stop.blockedAt && (
              <SmallButton onClick={() => showBlock(stop.blockedAt!)}>
                {t('Show where the road is cut')}
              </SmallButton>
            )}
            {stop.cause === 'too-large' && <SplitButton stopId={stop.id} />}
          </Stack>
        ))}
      </Stack>
    </Note>
  );
}

function showBlock([lon, lat]: Point): void {
  showPane('map');
  showOnMap([lon, lat, lon, lat]);
}
