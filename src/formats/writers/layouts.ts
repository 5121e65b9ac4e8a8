import { bare } from '../../model/amounts';
import {
  rounded,
  type Call,
  type Fields,
  type PlanRecords,
  type Tour,
  type Value,
} from './records';

/** In the order of a table's columns. */
const CALL_FIELDS =
  `vehicle sequence status type id name lat lon x_km y_km weight arrival arrivalMinutes
  waitMinutes departure legKm loss demand serviceMinutes opensAt dueBy curve order orderWeight pin
  pinPosition via roads reason notes`.split(/\s+/);

/** A map format holds the position in its own way. */
const PROPERTY_FIELDS = CALL_FIELDS.filter((name) => name !== 'lat' && name !== 'lon');

function allCalls({ tours, unserved, idle }: PlanRecords): Call[] {
  return [...tours.flatMap(({ calls }) => calls), ...unserved, ...idle];
}

/** A header, and then a row for each record. Columns that no record uses are left out. */
export function rowsOf(records: Fields[], names: string[]): (Value | undefined)[][] {
  const used = names.filter((name) => records.some((fields) => fields[name] !== undefined));
  return [used, ...records.map((fields) => used.map((name) => fields[name]))];
}

/** Every line of the plan, route by route, and then what is left out. */
export function planRows(records: PlanRecords): (Value | undefined)[][] {
  return rowsOf(
    allCalls(records).map(({ fields }) => fields),
    CALL_FIELDS,
  );
}

/** Each place once, for a map. A depot belongs to no one vehicle. */
export function placesOnce(records: PlanRecords): Call[] {
  const byId = new Map<unknown, Call>();
  for (const call of allCalls(records)) {
    const { id, type } = call.fields;
    const shared = type === 'depot' && { vehicle: undefined, status: undefined };
    if (!byId.has(id)) byId.set(id, { ...call, fields: { ...call.fields, ...shared } });
  }
  return [...byId.values()];
}

/** A blank name or note is kept, or reading back would take the caption or the remark for it. */
export function propertiesOf(call: Call): [string, Value][] {
  const fields: Fields = { name: '', notes: '', ...call.fields };
  return PROPERTY_FIELDS.flatMap((name) =>
    fields[name] === undefined ? [] : [[name, fields[name]] as [string, Value]],
  );
}

/** `truck · 09:11 · Ring first`: what a driver's device shows under a name. */
export function remarkOf({ fields }: Call): string {
  return [fields.vehicle, fields.arrival, fields.reason, fields.notes].filter(Boolean).join(' · ');
}

export function routeFields({ route, calls }: Tour): Fields {
  const { vehicle, depot, km, minutes, loss, stops } = route;
  const load = stops.reduce((sum, { demand = 0 }) => sum + bare(demand), 0);
  return {
    vehicle,
    base: depot ?? undefined,
    stopCount: calls.filter(({ fields }) => fields.sequence).length,
    routeKm: rounded(km),
    lastArrivalMinutes: rounded(minutes),
    delivered: load ? rounded(load) : undefined,
    loss: rounded(loss),
  };
}
