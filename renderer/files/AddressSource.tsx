import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { exactnessText } from '../../src/formats/place-rows';
import { EXTRACT_EXTENSIONS } from '../../src/maps/file-name';
import { t } from '../../src/messages';
import { chooseFile } from '../host';
import { useLibrary } from '../roads/library';
import { addToLibrary } from '../roads/load-map';
import { LoadingBar } from '../roads/LoadingBar';
import { notifyError } from '../state';
import classes from './files.module.css';
import type { Addresses } from './use-addresses';

interface Props {
  addresses: Addresses;
  onNetwork(name: string): void;
  /** Opens the list of rows in doubt. Absent where there is none. */
  onReview?(): void;
}

/** The map in which rows without a position are looked up, and what came of that. */
export function AddressSource({ addresses, onNetwork, onReview }: Props): ReactNode {
  const { count, network, placed, loading, unsettled } = addresses;
  const names = useLibrary()?.roads.map(({ name }) => name) ?? [];
  const load = async (): Promise<void> => {
    const file = await chooseFile(EXTRACT_EXTENSIONS);
    try {
      if (file) onNetwork(await addToLibrary(file));
    } catch (error) {
      notifyError(error, t('The map was not loaded'));
    }
  };
  const advice = t(
    'To look up addresses and small places, load an OpenStreetMap extract of the area. Nothing leaves this computer.',
  );
  const outcome = loading ? [t('Looking them up…')] : [exactnessText(placed), !network && advice];
  const found = count - unsettled;
  return (
    <Stack component="section" gap={6} aria-label={t('Addresses')} className={classes.source}>
      <Text size="sm" role="status">
        <b>
          {loading || found === 0
            ? t('{count, plural, one {# row has} other {# rows have}} no position.', { count })
            : t(
                'Positions were found for {found, number} of {count, plural, one {# row} other {# rows}}.',
                { found, count },
              )}
        </b>{' '}
        {outcome.filter(Boolean).join(' ')}
      </Text>
      <Group gap="xs">
        {names.length > 0 && (
          <NativeSelect
            size="xs"
            aria-label={t('Map to look in')}
            data={[{ value: '', label: t('Only the world’s towns') }, ...names]}
            value={network ?? ''}
            onChange={({ target }) => onNetwork(target.value)}
          />
        )}
        <Button size="xs" variant={network ? 'default' : 'filled'} onClick={load}>
          {t('Load a map…')}
        </Button>
        {onReview && unsettled > 0 && (
          <Button size="xs" variant={network ? 'filled' : 'default'} onClick={onReview}>
            {t('Check {count, plural, one {# address} other {# addresses}}', { count: unsettled })}
          </Button>
        )}
      </Group>
      <LoadingBar />
    </Stack>
  );
}
