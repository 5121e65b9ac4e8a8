import { t } from '../messages';
import { InputError } from '../model/errors';
import type { Scenario, Stop } from '../model/scenario';
import { setField, snapshot } from './drafts';

/** Puts a stop in an order, which is created if it is new, or takes it out of any. */
export function setOrder(scenario: Scenario, stop: Stop, order: string | undefined): void {
  setField(stop, 'order', order);
  if (order === undefined || snapshot(scenario.orders)?.some(({ id }) => id === order)) return;
  (scenario.orders ??= []).push({ id: order, weight: 1 });
}

export function renameOrder(scenario: Scenario, from: string, to: string): void {
  if (from === to) return;
  const orders = scenario.orders ?? [];
  if (orders.some(({ id }) => id === to))
    throw new InputError(t('“{name}” is already an order.', { name: to }));
  for (const order of orders) if (order.id === from) order.id = to;
  moveStops(scenario, new Set([from]), to);
}

/** Their stops stay, and count by their own weights again. */
export function deleteOrders(scenario: Scenario, ids: Iterable<string>): void {
  const gone = new Set(ids);
  const left = scenario.orders?.filter(({ id }) => !gone.has(id));
  setField(scenario, 'orders', left?.length ? left : undefined);
  moveStops(scenario, gone, undefined);
}

function moveStops(scenario: Scenario, from: Set<string>, to: string | undefined): void {
  for (const [row, { order }] of snapshot(scenario.stops).entries()) {
    if (order !== undefined && from.has(order)) setField(scenario.stops[row], 'order', to);
  }
}
