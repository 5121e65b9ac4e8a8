import { t } from '../../src/messages';
import { InputError } from '../../src/model/errors';
import { surfaceOf } from '../../src/model/places';
import type { Closure, RoadsSpec } from '../../src/model/roads-spec';
import type { Scenario } from '../../src/model/scenario';
import { edit, getScenario } from '../state';

export function needsDegrees(): string {
  return t('Roads need latitude and longitude, and this scenario is laid out on a km grid.');
}

export function editRoads(label: string, recipe: (spec: RoadsSpec) => void): void {
  edit(label, ({ travel }) => (travel?.model === 'roads' ? recipe(travel) : undefined));
}

export function addClosures(label: string, closures: Closure[]): void {
  editRoads(label, (spec) => {
    spec.closures = [...(spec.closures ?? []), ...closures];
  });
}

/** What an extract and a server have in common, and so survives a change between them. */
function carriedOver({ travel }: Scenario): Pick<RoadsSpec, 'closures' | 'snapKm'> {
  if (travel?.model !== 'roads' && travel?.model !== 'osrm') return {};
  const { closures, snapKm } = travel;
  return { ...(closures && { closures }), ...(snapKm && { snapKm }) };
}

export function travelOnRoads(network: string): void {
  if (surfaceOf(getScenario()) === 'plane') throw new InputError(needsDegrees());
  edit(t('Use the roads of {name}', { name: network }), (draft) => {
    if (draft.travel?.model === 'roads') draft.travel.network = network;
    else draft.travel = { model: 'roads', network, boatsRoundLand: true, ...carriedOver(draft) };
  });
}

export function travelByServer(url: string): void {
  edit(t('Use a routing server'), (draft) => {
    draft.travel = { model: 'osrm', url, ...carriedOver(draft) };
  });
}

export function travelStraight(): void {
  edit(t('Use straight lines'), (draft) => {
    delete draft.travel;
  });
}
