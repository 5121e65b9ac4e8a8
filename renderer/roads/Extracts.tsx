import { Button, Group, Radio, Stack, Text } from '@mantine/core';
import { IconRoad } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { EXTRACT_EXTENSIONS, fileNameOf } from '../../src/maps/file-name';
import type { MapLibrary } from '../../src/maps/library';
import { MAX_TABLE_PLACES } from '../../src/model/limits';
import { DEFAULT_SNAP_KM } from '../../src/model/roads-spec';
import { MAX_EXTRACT_GB } from '../../src/travel/roads/limits';
import { useFormat, useScenario } from '../state';
import { Note } from '../ui/Note';
import { travelOnRoads, travelStraight } from './edits';
import { chooseMapFile } from './load-map';
import { MapChoice } from './MapChoice';
import { PlaceList } from './PlaceList';
import { useSurvey } from './survey';

/** No file has this name. */
const STRAIGHT = '/straight';

/** Which roads the scenario travels on, and the way to load more. */
export function Extracts({ library }: { library: MapLibrary }): ReactNode {
  const format = useFormat();
  const travel = useScenario((scenario) => scenario.travel);
  const placeCount = useScenario(({ stops, depots }) => stops.length + depots.length);
  const offRoad = useSurvey()?.places.filter(({ snap, isByRoad }) => isByRoad && !snap) ?? [];
  const spec = travel?.model === 'roads' ? travel : null;
  const wanted = spec && fileNameOf(spec.network);
  const isStraight = (travel?.model ?? 'straight') === 'straight';

  return (
    <Stack gap="xs">
      {library.roads.length > 0 ? (
        <Radio.Group
          label={t('Travel along')}
          value={isStraight ? STRAIGHT : wanted}
          onChange={(name) => (name === STRAIGHT ? travelStraight() : travelOnRoads(name))}
        >
          <Stack gap={6} mt={6}>
            <Radio size="xs" value={STRAIGHT} label={t('Straight lines')} />
            {library.roads.map(({ name, summary }) => (
              <MapChoice
                key={name}
                name={name}
                description={
                  summary
                    ? t('{length} {unit} of roads and paths', {
                        length: format.number(format.fromKm(summary.km), 0),
                        unit: format.distanceUnit,
                      })
                    : undefined
                }
              />
            ))}
          </Stack>
        </Radio.Group>
      ) : (
        <Text size="sm">
          {t(
            'To plan along real roads with no connection, load an OpenStreetMap extract of the area: an .osm.pbf or .osm file of up to {limit, number} GB, such as Geofabrik and the HOT Export Tool offer.',
            { limit: MAX_EXTRACT_GB },
          )}
        </Text>
      )}
      {wanted && !library.roads.some(({ name }) => name === wanted) && (
        <Note tone="warning">
          {t('This scenario uses the roads in {name}. Load that file to plan it.', {
            name: wanted,
          })}
        </Note>
      )}
      {spec && placeCount > MAX_TABLE_PLACES && (
        <Note tone="warning">
          {t('Roads take up to {limit, number} stops and depots, and there are {count, number}.', {
            limit: MAX_TABLE_PLACES,
            count: placeCount,
          })}
        </Note>
      )}
      {spec && offRoad.length > 0 && (
        <Note tone="warning">
          {t(
            'These have no usable road within {distance}, on their own side of any water, wall or cliff:',
            { distance: format.distance(spec.snapKm ?? DEFAULT_SNAP_KM) },
          )}{' '}
          <PlaceList places={offRoad} />
          <br />
          {t('Check their positions, or allow a longer way off the road under Vehicle and speeds.')}
        </Note>
      )}
      <Group>
        <Button
          size="xs"
          variant="default"
          leftSection={<IconRoad size={16} />}
          onClick={() => chooseMapFile(EXTRACT_EXTENSIONS)}
        >
          {t('Load an extract…')}
        </Button>
      </Group>
    </Stack>
  );
}
