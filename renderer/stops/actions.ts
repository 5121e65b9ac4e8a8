import { addDepot, addStops, deletePlaces } from '../../src/editing/places';
import { depotsOf, fleetOf } from '../../src/model/fleet';
import { labelOf, placesOf } from '../../src/model/places';
import type { Stop } from '../../src/model/scenario';
import { capitalised } from '../../src/model/text';
import { vocabularyOf } from '../../src/model/vocabulary';
import { edit, getScenario, notify, select, showTab, tryEdit } from '../state';

/** Adds a place with a name that follows from its id, such as Village 9, and selects it. */
export function addPlace(list: 'stops' | 'depots', fields: Partial<Stop>): void {
  const noun = list === 'stops' ? vocabularyOf(getScenario()).stop : 'depot';
  const added = tryEdit(`add a ${noun}`, (draft) => {
    const id = list === 'stops' ? addStops(draft, [fields])[0] : addDepot(draft, fields);
    draft[list].at(-1)!.name = `${capitalised(noun)} ${id.replace(/\D/g, '')}`.trim();
  });
  if (!added) return;
  const { id } = getScenario()[list].at(-1)!;
  select([id]);
  if (list === 'depots' && !fleetOf(getScenario()).flatMap(depotsOf).includes(id)) {
    notify('No vehicle starts from the new depot yet.', {
      label: 'Set up vehicles',
      run: () => showTab('vehicles'),
    });
  }
}

export function deleteByIds(ids: ReadonlySet<string>): void {
  const doomed = placesOf(getScenario()).filter(({ id }) => ids.has(id));
  if (doomed.length === 0) return;
  const what = doomed.length === 1 ? labelOf(doomed[0]) : `${doomed.length} places`;
  edit(`delete ${what}`, (draft) => deletePlaces(draft, ids));
  select([]);
}
