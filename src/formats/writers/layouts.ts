import { addAmounts } from '../../model/amounts';
import { handedOver } from '../../model/plan';
import type { Scenario } from '../../model/scenario';
import { amountFields, callFieldNames, rounded, type Fields, type Value } from './fields';
import type { PlanRecord, PlanRecords, RouteRecords } from './records';

export type Rows = (Value | undefined)[][];

/** A header, and then a row for each record. Columns that no record uses are left out. */
export function rowsOf(
  records: Fields[],
  names = [...new Set(records.flatMap(Object.keys))],
): Rows {
  const valueOf = (fields: Fields, name: string): Value | undefined =>
    Object.hasOwn(fields, name) ? fields[name] : undefined;
  const used = names.filter((name) =>
    records.some((fields) => valueOf(fields, name) !== undefined),
  );
  return [used, ...records.map((fields) => used.map((name) => valueOf(fields, name)))];
}

/** Every line of the plan, route by route, and then what is left out. */
export function planRows({ tours, unserved, idle }: PlanRecords): Rows {
  const records = [
    ...tours.flatMap(({ rows }) => rows),
    ...[...unserved, ...idle].map(({ fields }) => fields),
  ];
  return rowsOf(records, callFieldNames(records));
}

/** Each place once, for a map, with its first call. A depot belongs to no one vehicle. */
export function placesOnce({ tours, unserved, idle }: PlanRecords): PlanRecord[] {
  const byId = new Map<unknown, PlanRecord>();
  for (const call of [...tours.flatMap(({ calls }) => calls), ...unserved, ...idle]) {
    const { id, type } = call.fields;
    const shared = type === 'depot' && { vehicle: undefined, status: undefined };
    if (!byId.has(id)) byId.set(id, { ...call, fields: { ...call.fields, ...shared } });
  }
  return [...byId.values()];
}

/**
 * A map format holds the position in its own way. A blank name or note is kept, or reading back
 * would take the caption or the remark for it.
 */
export function propertiesOf({ fields }: PlanRecord): [string, Value][] {
  const { name = '', notes = '' } = fields;
  const own: Fields = { ...fields, name, notes, lat: undefined, lon: undefined };
  return callFieldNames([own]).map((key) => [key, own[key]!]);
}

/** `truck · 09:11 · Ring first`: what a driver's device shows under a name. */
export function remarkOf({ fields }: PlanRecord): string {
  const { vehicle, arrival, reason, address, phone, items, notes } = fields;
  return [vehicle, arrival, reason, address, phone, items, notes].filter(Boolean).join(' · ');
}

export function routeFields({ route, calls }: RouteRecords): Fields {
  const { vehicle, depot, km, minutes, loss, cost, mode, returnAt, onTime, stops } = route;
  const load = addAmounts(stops.map(handedOver));
  return {
    vehicle,
    base: depot ?? undefined,
    stopCount: calls.filter(({ fields }) => fields.sequence).length,
    routeKm: rounded(km),
    lastArrivalMinutes: rounded(minutes),
    ...amountFields('delivered', load || undefined, rounded),
    loss: rounded(loss),
    cost: cost ? rounded(cost) : undefined,
    mode,
    returnMinutes: returnAt && rounded(returnAt),
    onTime: onTime && rounded(onTime),
  };
}

/** A record for each line of each order. */
export function itemFields({ stops }: Scenario): Fields[] {
  return stops.flatMap(({ id, name, items = [] }) =>
    items.map(({ name: item, quantity, unit, value, details }) => {
      const fields = { id, name, item, quantity, unit, value };
      const isOwn = (header: string): boolean => Object.hasOwn(fields, header);
      const more = Object.entries(details ?? {}).map(([header, text]) => [
        isOwn(header) ? `${header} (detail)` : header,
        text,
      ]);
      return { ...fields, ...Object.fromEntries(more) };
    }),
  );
}
