import { Button, Group, Stack, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconHomePlus, IconSearch } from '@tabler/icons-react';
import { useCallback, useState, type ReactNode } from 'react';
import { currentLanguage, t } from '../../src/messages';
import { addDepot, addStops } from '../../src/editing/places';
import { townsAttribution } from '../../src/maps/attribution';
import type { FoundPlace } from '../../src/maps/look-ups';
import { api } from '../api';
import { notify, tryEdit } from '../state';
import { useLoaded } from '../ui/use-loaded';
import classes from './roads.module.css';
import { ToolButton } from './ToolButton';
import { showOnMap } from './tools';

const TYPING_MS = 150;

/** Search by name, and the way to add every settlement in an area. */
export function Places({ network }: { network: string | undefined }): ReactNode {
  const [text, setText] = useState('');
  const [query] = useDebouncedValue(text.trim(), TYPING_MS);
  const search = useCallback(
    async () => (query === '' ? [] : api('searchPlaces', { query, network })),
    [query, network],
  );
  const { value: found = [], error, loading } = useLoaded(search);

  return (
    <Stack gap="xs">
      <TextInput
        size="xs"
        type="search"
        aria-label={t('Find a place by name')}
        placeholder={
          network ? t('A village in the extract, or any town') : t('Any town in the world')
        }
        leftSection={<IconSearch size={14} />}
        maxLength={200}
        value={text}
        error={error?.message}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      {found.length > 0 && (
        <ul className={classes.rows} aria-label={t('Places found')}>
          {found.map((place, i) => (
            <FoundRow key={i} place={place} />
          ))}
        </ul>
      )}
      {query !== '' && !loading && !error && (
        <Text size="xs" c="dimmed" role="status">
          {found.length === 0 && t('No place has that name.')} {townsAttribution()}
        </Text>
      )}
      {network && (
        <Group>
          <ToolButton tool="villages" icon={IconHomePlus}>
            {t('Add stops from an area')}
          </ToolButton>
        </Group>
      )}
    </Stack>
  );
}

function FoundRow({ place }: { place: FoundPlace }): ReactNode {
  const { name, source, population, lon, lat } = place;
  const where =
    'kind' in source
      ? t(
          '{kind, select, city {City} town {Town} village {Village} suburb {Suburb} hamlet {Hamlet} other {Single home}} in the extract',
          source,
        )
      : new Intl.DisplayNames(currentLanguage(), { type: 'region' }).of(source.country)!;
  const show = (): void => showOnMap([lon, lat, lon, lat]);

  const adder = (isDepot: boolean): ReactNode => {
    const label = isDepot
      ? t('Add {name} as a depot', { name })
      : t('Add {name} as a stop', { name });
    function add(): void {
      const added = tryEdit(label, (draft) => {
        if (isDepot) addDepot(draft, { name, lon, lat });
        else addStops(draft, [{ name, lon, lat }]);
      });
      if (!added) return;
      notify(
        isDepot
          ? t('{name} was added as a depot.', { name })
          : t('{name} was added as a stop.', { name }),
      );
      show();
    }
    return (
      <Button size="compact-xs" variant="default" aria-label={label} onClick={add}>
        {isDepot ? t('+ depot') : t('+ stop')}
      </Button>
    );
  };
  return (
    <Group component="li" gap={4} wrap="nowrap">
      <UnstyledButton className={classes.found} onClick={show}>
        <Text span display="block" size="sm" truncate>
          {name}
        </Text>
        <Text span display="block" size="xs" c="dimmed" truncate>
          {population === null
            ? where
            : t('{where}, {population, plural, one {# person} other {# people}}', {
                where,
                population,
              })}
        </Text>
      </UnstyledButton>
      {adder(false)}
      {adder(true)}
    </Group>
  );
}
