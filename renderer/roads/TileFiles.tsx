import { Button, Group, Radio, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { TILE_EXTENSIONS } from '../../src/maps/file-name';
import type { MapLibrary } from '../../src/maps/library';
import { api } from '../api';
import { changeLibrary } from './library';
import { chooseMapFile } from './load-map';
import { MapChoice } from './MapChoice';

export function TileFiles({ library: { tiles, shownTiles } }: { library: MapLibrary }): ReactNode {
  const zooms = shownTiles
    ? t('Zoom levels {from} to {to}', { from: shownTiles.minZoom, to: shownTiles.maxZoom })
    : undefined;
  return (
    <Stack gap="xs">
      <Text size="xs" c="dimmed">
        {t(
          'A picture to lie under the routes, such as satellite imagery, from a raster MBTiles or PMTiles file. It does not change travel times.',
        )}
      </Text>
      {tiles.length > 0 && (
        <Radio.Group
          label={t('Tiles shown')}
          size="xs"
          value={shownTiles?.name ?? ''}
          onChange={(name) => changeLibrary(api('showTiles', { name: name || null }))}
        >
          <Stack gap={6} mt={6}>
            <Radio size="xs" value="" label={t('None')} />
            {tiles.map((name) => (
              <MapChoice
                key={name}
                name={name}
                description={name === shownTiles?.name ? zooms : undefined}
              />
            ))}
          </Stack>
        </Radio.Group>
      )}
      <Group>
        <Button size="xs" variant="default" onClick={() => chooseMapFile(TILE_EXTENSIONS)}>
          {t('Open a tile file…')}
        </Button>
      </Group>
    </Stack>
  );
}
