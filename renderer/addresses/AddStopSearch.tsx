import type { ReactNode } from 'react';
import type { AddressCandidate } from '../../src/addresses/match';
import { addStops } from '../../src/editing/places';
import { t } from '../../src/messages';
import { pointOf, surfaceOf } from '../../src/model/places';
import { useLibrary, useRoads } from '../roads/library';
import { notify, select, tryEdit, useScenario } from '../state';
import { AddressBox } from './AddressBox';

/** Adds a stop by its address or name. A scenario on a plane has no use for it. */
export function AddStopSearch({ width = 240 }: { width?: number }): ReactNode {
  const isPlane = useScenario((scenario) => surfaceOf(scenario) === 'plane');
  const first = useScenario(({ depots, stops }) => depots.at(0) ?? stops.at(0));
  const roads = useRoads();
  const loaded = useLibrary()?.roads ?? [];
  if (isPlane) return null;
  const extract = roads?.extract ?? (loaded.length === 1 ? loaded[0] : undefined);
  return (
    <AddressBox
      label={t('Add a stop by address or name')}
      network={extract?.name}
      near={(first && pointOf(first)) ?? undefined}
      onPick={addStop}
      width={width}
    />
  );
}

function addStop({ label, lon, lat, located }: AddressCandidate): void {
  const [name] = label.split(', ');
  const address = located === 'place' ? {} : { address: label };
  let ids: string[] = [];
  const isAdded = tryEdit(t('Add a stop'), (draft) => {
    ids = addStops(draft, [{ name, lon, lat, located, ...address }]);
  });
  if (!isAdded) return;
  select(ids);
  notify(t('{name} was added as a stop.', { name }));
}
