import { Button, Group, Stack, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconHomePlus, IconSearch } from '@tabler/icons-react';
import { useCallback, useState, type ReactNode } from 'react';
import { addDepot, addStops } from '../../src/editing/places';
import { TOWNS_ATTRIBUTION } from '../../src/maps/attribution';
import type { FoundPlace } from '../../src/maps/look-ups';
import { api } from '../api';
import { notify, tryEdit, useFormat, useVocabulary } from '../state';
import { useLoaded } from '../ui/use-loaded';
import classes from './roads.module.css';
import { ToolButton } from './ToolButton';
import { focusOn } from './tools';

const TYPING_MS = 150;
const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });

/** Search by name, and the way to add every settlement in an area. */
export function Places({ network }: { network: string | undefined }): ReactNode {
  const words = useVocabulary();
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
        aria-label="Find a place by name"
        placeholder={network ? 'A village in the extract, or any town' : 'Any town in the world'}
        leftSection={<IconSearch size={14} />}
        maxLength={200}
        value={text}
        error={error?.message}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      {found.length > 0 && (
        <ul className={classes.rows} aria-label="Places found">
          {found.map((place, i) => (
            <FoundRow key={i} place={place} />
          ))}
        </ul>
      )}
      {query !== '' && !loading && !error && (
        <Text size="xs" c="dimmed" role="status">
          {found.length === 0 && 'No place has that name. '}
          {TOWNS_ATTRIBUTION}.
        </Text>
      )}
      {network && (
        <Group>
          <ToolButton tool="villages" icon={IconHomePlus}>
            Add {words.stops} from an area
          </ToolButton>
        </Group>
      )}
    </Stack>
  );
}

function FoundRow({ place }: { place: FoundPlace }): ReactNode {
  const format = useFormat();
  const words = useVocabulary();
  const { name, source, population, lon, lat } = place;
  const where =
    'kind' in source
      ? `${source.kind.replace('_', ' ')} in the extract`
      : COUNTRIES.of(source.country);
  const show = (): void => focusOn([lon, lat, lon, lat]);

  const adder = (role: string, isDepot: boolean): ReactNode => {
    function add(): void {
      const added = tryEdit(`add ${name}`, (draft) => {
        if (isDepot) addDepot(draft, { name, lon, lat });
        else addStops(draft, [{ name, lon, lat }]);
      });
      if (!added) return;
      notify(`${name} was added as a ${role}.`);
      show();
    }
    return (
      <Button
        size="compact-xs"
        variant="default"
        aria-label={`Add ${name} as a ${role}`}
        onClick={add}
      >
        + {role}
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
          {where}
          {population !== null && `, ${format.number(population)} people`}
        </Text>
      </UnstyledButton>
      {adder(words.stop, false)}
      {adder('depot', true)}
    </Group>
  );
}
