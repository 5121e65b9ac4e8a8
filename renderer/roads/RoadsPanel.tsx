import { Accordion, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DEFAULT_PROFILE } from '../../src/travel/roads/speeds';
import { useScenario } from '../state';
import { useSurface } from '../stops/surface';
import { Closures } from './Closures';
import { NEEDS_DEGREES } from './edits';
import { Extracts, LoadingBar } from './Extracts';
import { useLibrary, useRoads } from './library';
import { Places } from './Places';
import { Server } from './Server';
import { PROFILE_LABELS, Speeds } from './Speeds';
import { TileFiles } from './TileFiles';

export function RoadsPanel(): ReactNode {
  const surface = useSurface();
  const model = useScenario(({ travel }) => travel?.model);
  const library = useLibrary();
  const spec = useRoads()?.spec;
  const [open, setOpen] = useState(['Closures', 'Find-places']);
  if (surface === 'plane') return <Text size="sm">{NEEDS_DEGREES}</Text>;
  if (!library) return null;

  // An item's value becomes part of an element's id, which can hold no space.
  const section = (title: string, summary: ReactNode, body: ReactNode): ReactNode => (
    <Accordion.Item value={title.replaceAll(' ', '-')} bg="transparent">
      <Accordion.Control>
        <Group justify="space-between" gap="xs" pr="xs" wrap="nowrap">
          <Text span size="sm" fw={500} flex="none">
            {title}
          </Text>
          <Text span size="xs" c="dimmed" truncate>
            {summary}
          </Text>
        </Group>
      </Accordion.Control>
      <Accordion.Panel>{body}</Accordion.Panel>
    </Accordion.Item>
  );
  return (
    <Stack gap="sm">
      <Extracts library={library} />
      <LoadingBar />
      <Accordion
        multiple
        value={open}
        onChange={setOpen}
        variant="contained"
        transitionDuration={0}
        styles={{
          content: { padding: '0 10px 12px' },
          label: { paddingBlock: 9 },
          control: { paddingInline: 10 },
        }}
      >
        {spec &&
          section(
            'Vehicle and speeds',
            PROFILE_LABELS[spec.profile ?? DEFAULT_PROFILE],
            <Speeds spec={spec} />,
          )}
        {spec && section('Closures', spec.closures?.length || 'None', <Closures spec={spec} />)}
        {section('Find places', null, <Places network={spec?.network} />)}
        {section(
          'Offline map tiles',
          library.shownTiles?.name ?? 'None',
          <TileFiles library={library} />,
        )}
        {section(
          'Routing server',
          model === 'osrm' ? 'In use' : 'Off',
          <Server allowed={library.server} />,
        )}
      </Accordion>
    </Stack>
  );
}
