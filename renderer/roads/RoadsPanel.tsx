import { Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { DEFAULT_PROFILE } from '../../src/travel/roads/rules/traveller';
import { useScenario } from '../state';
import { useSurface } from '../stops/surface';
import { Fold, Folds } from '../ui/Folds';
import { Closures } from './Closures';
import { Corrections } from './Corrections';
import { needsDegrees } from './edits';
import { Extracts } from './Extracts';
import { KeptArea } from './KeptArea';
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
  const roads = useRoads();
  const spec = roads?.spec;
  const [open, setOpen] = useState(['closures', 'places']);
  if (surface === 'plane') return <Text size="sm">{needsDegrees()}</Text>;
  if (!library) return null;

  return (
    <Stack gap="sm">
      <Extracts library={library} />
      {roads && <KeptArea {...roads} />}
      <LoadingBar />
      <Folds open={open} onChange={setOpen}>
        {spec && (
          <>
            <Fold
              id="speeds"
              title={t('Vehicle and speeds')}
              summary={PROFILE_LABELS[spec.profile ?? DEFAULT_PROFILE]()}
            >
              <Speeds spec={spec} />
            </Fold>
            <Fold id="closures" title={t('Closures')} summary={spec.closures?.length || t('None')}>
              <Closures spec={spec} />
            </Fold>
            <Fold
              id="corrections"
              title={t('Reopened and drawn roads')}
              summary={(spec.reopened?.length ?? 0) + (spec.newRoads?.length ?? 0) || t('None')}
            >
              <Corrections spec={spec} />
            </Fold>
          </>
        )}
        <Fold id="places" title={t('Find towns and villages')}>
          <Places network={spec?.network} />
        </Fold>
        <Fold
          id="tiles"
          title={t('Offline map tiles')}
          summary={library.shownTiles?.name ?? t('None')}
        >
          <TileFiles library={library} />
        </Fold>
        <Fold
          id="server"
          title={t('Routing server')}
          summary={model === 'osrm' ? t('In use') : t('Off')}
        >
          <Server allowed={library.server} />
        </Fold>
      </Folds>
    </Stack>
  );
}
