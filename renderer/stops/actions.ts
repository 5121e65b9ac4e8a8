import { addDepot, addStops, deletePlaces } from '../../src/editing/places';
import { t } from '../../src/messages';
import { depotsOf, fleetOf } from '../../src/model/fleet';
import { labelOf, placesOf } from '../../src/model/places';
import type { Stop } from '../../src/model/scenario';
import { edit, getScenario, notify, select, showTab, tryEdit } from '../state';

/** Adds a place and selects it. Unless it has a name, one follows from its id, such as Stop 9. */
export function addPlace(list: 'stops' | 'depots', fields: Partial<Stop>): void {
  const added = tryEdit(list === 'stops' ? t('Add a stop') : t('Add a depot'), (draft) => {
    const id = list === 'stops' ? addStops(draft, [fields])[0] : addDepot(draft, fields);
    const number = id.replace(/\D/g, '');
    const name =
      list === 'stops' ? t('Stop {number}', { number }) : t('Depot {number}', { number });
    draft[list].at(-1)!.name ??= name.trim();
  });
  if (!added) return;
  const scenario = getScenario();
  const { id } = scenario[list].at(-1)!;
  select([id]);
  if (list === 'stops' && fields.weight === undefined) tellUrgency(scenario.stops);
  if (list === 'depots' && !fleetOf(scenario).flatMap(depotsOf).includes(id)) {
    notify(t('No vehicle starts from the new depot yet.'), {
      label: t('Show the vehicles'),
      run: () => showTab('vehicles'),
    });
  }
}

/** Where the urgencies differ, the new stop's is a guess. */
function tellUrgency(stops: Stop[]): void {
  const { weight } = stops.at(-1)!;
  if (stops.every((stop) => stop.weight === weight)) return;
  notify(
    t(
      'The new stop has urgency {weight, number, amount}, like a typical stop here. You can change it in the table.',
      { weight },
    ),
  );
}

export function deleteByIds(ids: ReadonlySet<string>): void {
  const doomed = placesOf(getScenario()).filter(({ id }) => ids.has(id));
  if (doomed.length === 0) return;
  const label = t('{count, plural, =1 {Delete {name}} other {Delete # rows}}', {
    count: doomed.length,
    name: labelOf(doomed[0]),
  });
  edit(label, (draft) => deletePlaces(draft, ids));
  select([]);
}
