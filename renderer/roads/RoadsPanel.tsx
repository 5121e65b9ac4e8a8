import { Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DEFAULT_PROFILE } from '../../src/travel/roads/speeds';
import { useScenario } from '../state';
import { useSurface } from '../stops/surface';
import { Fold, Folds } from '../ui/Folds';
import { Closures } from './Closures';
import { NEEDS_DEGREES } from './edits';
import { Extracts } from './Extracts';
import { useLibrary, useRoads } from './library';
import { LoadingBar } from './LoadingBar';
import { Places } from './Places';
import { Server } from './Server';
import { PROFILE_LABELS, Speeds } from './Speeds';
import { TileFiles } from './TileFiles';

export function RoadsPanel(): ReactNode {
  const surface = useSurface();
  const model = useScenario(({ travel }) => travel?.model);
  const library = useLibrary();
  const spec = useRoads()?.spec;
  const [open, setOpen] = useState(['closures', 'places']);
  if (surface === 'plane') return <Text size="sm">{NEEDS_DEGREES}</Text>;
  if (!library) return null;

  return (
    <Stack gap="sm">
      <Extracts library={library} />
      <LoadingBar />
      <Folds open={open} onChange={setOpen}>
        {spec && (
          <>
            <Fold
              id="speeds"
              title="Vehicle and speeds"
              summary={PROFILE_LABELS[spec.profile ?? DEFAULT_PROFILE]}
            >
              <Speeds spec={spec} />
            </Fold>
            <Fold id="closures" title="Closures" summary={spec.closures?.length || 'None'}>
              <Closures spec={spec} />
            </Fold>
          </>
        )}
        <Fold id="places" title="Find places">
          <Places network={spec?.network} />
        </Fold>
        <Fold id="tiles" title="Offline map tiles" summary={library.shownTiles?.name ?? 'None'}>
          <TileFiles library={library} />
        </Fold>
        <Fold id="server" title="Routing server" summary={model === 'osrm' ? 'In use' : 'Off'}>
          <Server allowed={library.server} />
        </Fold>
      </Folds>
    </Stack>
  );
}
