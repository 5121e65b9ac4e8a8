import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { chosenOptions, DEFAULT_CHOICES, DEFAULT_METHOD, useChoices } from './choices';

/** Keeps choices that differ from the defaults in sight while their form is closed. */
export function ChoicesLine(): ReactNode {
  const {
    method = DEFAULT_METHOD,
    seconds,
    iterations,
    seed,
    workers,
    settings = {},
  } = chosenOptions(useChoices());
  const count = Object.keys(settings).length;
  const sentences = [
    method !== DEFAULT_METHOD && t('Method: {method}.', { method }),
    seconds !== undefined && t('Time to plan: {seconds, number} s.', { seconds }),
    iterations !== undefined && t('Iterations: {iterations, number}.', { iterations }),
    seed !== undefined && t('Seed: {seed}.', { seed: String(seed) }),
    workers !== undefined && t('Cores: {workers, number}.', { workers }),
    count > 0 &&
      t('{count, plural, one {# setting is changed.} other {# settings are changed.}}', { count }),
  ].filter(Boolean);
  if (sentences.length === 0) return null;
  return (
    <Text size="xs">
      {sentences.join(' ')}{' '}
      <Anchor component="button" inherit onClick={() => useChoices.setState(DEFAULT_CHOICES)}>
        {t('Use the defaults')}
      </Anchor>
    </Text>
  );
}
