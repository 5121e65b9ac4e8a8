import { t } from '../messages';
import { amountOf, entriesOf, quantityOf, UNNAMED, type Amount } from '../model/amounts';
import { InputError } from '../model/errors';
import { MAX_GOODS } from '../model/limits';
import type { Good, Scenario } from '../model/scenario';
import { setField, snapshot } from './drafts';
import { freeId } from './ids';

/** The names in these amounts, in the order of first use. A bare number counts as `UNNAMED`. */
export function namesIn(amounts: (Amount | undefined)[]): string[] {
  const names = new Set<string>();
  for (const amount of amounts) for (const [name] of entriesOf(amount)) names.add(name);
  return [...names];
}

/** All that is delivered: the listed goods first. */
export function deliveredGoods({ goods = [], stops, depots }: Scenario): string[] {
  const used = namesIn([...stops.map(({ demand }) => demand), ...depots.map(({ stock }) => stock)]);
  const collected = namesIn(stops.map(({ pickup }) => pickup));
  const listed = goods
    .map(({ id }) => id)
    .filter((id) => used.includes(id) || !collected.includes(id));
  return [...new Set([...listed, ...used])];
}

/** What the stops' goods take room in, and so what a capacity can limit. */
export function measuresInUse({ goods = [], stops }: Scenario): string[] {
  const named = namesIn(stops.flatMap(({ demand, pickup }) => [demand, pickup]));
  const measures = [...goods.map(({ id }) => id), ...named].flatMap((name) => {
    const size = goods.find(({ id }) => id === name)?.size;
    return size ? Object.keys(size) : name;
  });
  return [...new Set(measures)];
}

/** `amount` with one quantity changed, or taken out. Undefined once nothing is left. */
export function withQuantity(
  amount: Amount | undefined,
  name: string,
  quantity: number | undefined,
): Amount | undefined {
  const entries = new Map(entriesOf(amount));
  if (quantity === undefined) entries.delete(name);
  else entries.set(name, quantity);
  if (entries.has(UNNAMED) && entries.size > 1) {
    throw new InputError(
      t('This row has a load without a unit. Give it a unit, or clear it first.'),
    );
  }
  return entries.size > 0 ? amountOf(entries) : undefined;
}

export function addGood(scenario: Scenario): void {
  const goods = (scenario.goods ??= []);
  if (goods.length >= MAX_GOODS) {
    throw new InputError(
      t('A scenario can have {limit, number} goods at most.', { limit: MAX_GOODS }),
    );
  }
  goods.push({ id: freeId(t('goods'), new Set(deliveredGoods(snapshot(scenario)))) });
}

/** Until it is given another size, a good takes room in its own unit: 1 kg of water is 1 kg. */
export function setUnit(good: Good, unit: string | undefined): void {
  const size = entriesOf(good.size);
  const isOwnUnit =
    size.length === 0 || (size.length === 1 && quantityOf(good.size, good.unit ?? UNNAMED) === 1);
  setField(good, 'unit', unit);
  if (isOwnUnit) setField(good, 'size', unit === undefined ? undefined : { [unit]: 1 });
}

/** The new name may be one that stops already use, which gives those amounts an entry. */
export function renameGood(scenario: Scenario, good: Good, to: string): void {
  const from = good.id;
  if (from === to) return;
  if (scenario.goods!.some(({ id }) => id === to)) {
    throw new InputError(t('“{name}” is already in the list of goods.', { name: to }));
  }
  good.id = to;
  replaceName(scenario, good, from, to);
}

/** Deletes goods with every amount of them. */
export function deleteGoods(scenario: Scenario, ids: string[]): void {
  const goods = scenario.goods ?? [];
  for (const good of goods) if (ids.includes(good.id)) replaceName(scenario, good, good.id, null);
  const left = goods.filter(({ id }) => !ids.includes(id));
  setField(scenario, 'goods', left.length > 0 ? left : undefined);
}

function replaceName(scenario: Scenario, good: Good, from: string, to: string | null): void {
  const replaceIn = <Key extends string>(rows: { [_ in Key]?: Amount }[], key: Key): void => {
    for (const [row, { [key]: amount }] of snapshot(rows).entries()) {
      if (quantityOf(amount, from) === undefined) continue;
      const entries = entriesOf(amount).flatMap(([name, quantity]): [string, number][] => {
        const heir = name === from ? to : name;
        return heir === null ? [] : [[heir, quantity]];
      });
      setField(rows[row], key, entries.length > 0 ? amountOf(entries) : undefined);
    }
  };
  replaceIn(scenario.stops, 'demand');
  replaceIn(scenario.stops, 'pickup');
  replaceIn(scenario.depots, 'stock');
  const { done = [], vehicles: underWay = [] } = scenario.progress ?? {};
  for (const key of ['delivered', 'handOver', 'takeBack'] as const) replaceIn(done, key);
  for (const key of ['cargo', 'loaded'] as const) replaceIn(underWay, key);
  // A good without a size is its own measure.
  if (!good.size) replaceIn(scenario.vehicles, 'capacity');
}
