import { useCallback, useMemo, useState } from 'react';
import type { AddressCandidate } from '../../src/addresses/match';
import { knownPoints, placeRows, queriesOf } from '../../src/formats/place-rows';
import type { Reading } from '../../src/formats/reading';
import { labelOf, placesById, placesOf, type Point } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import type { ReviewRow } from '../addresses/AddressReview';
import { api } from '../api';
import { useLibrary } from '../roads/library';
import { useLoaded } from '../ui/use-loaded';

export interface Addresses {
  /** The reading with every position that is settled, and without the rows whose position is not. */
  placed: Reading;
  /** How many rows need looking up. */
  count: number;
  network: string | undefined;
  doubtful: ReviewRow[];
  /** How many of those have no position yet. */
  unsettled: number;
  chosen: Record<string, AddressCandidate>;
  choose(key: string, candidate: AddressCandidate | null): void;
  known: Point[];
  error: Error | undefined;
  loading: boolean;
}

/** Looks up the rows that have no position: in the `named` extract, or else in the only one there is. */
export function useAddresses(
  reading: Reading,
  open: Scenario | null,
  named: string | undefined,
): Addresses {
  const extracts = useLibrary()?.roads ?? [];
  const network = (named ?? (extracts.length === 1 ? extracts[0].name : '')) || undefined;
  const count = reading.unplaced?.length ?? 0;
  const lookUp = useCallback(
    async (signal: AbortSignal) => {
      const near = knownPoints([
        ...reading.scenario.depots,
        ...(open ? placesOf(open) : []),
        ...reading.scenario.stops,
      ]);
      const queries = queriesOf(reading);
      const matches =
        queries.length > 0
          ? await api('lookUpAddresses', { queries, network, near }, { signal })
          : [];
      return { reading, matches };
    },
    [reading, open, network],
  );
  const { value, error, loading } = useLoaded(lookUp);
  // By what was looked up, so that a choice outlives a change of the id column but not of the address.
  const [chosen, setChosen] = useState<Record<string, AddressCandidate>>({});
  const settled = useMemo(() => {
    if (count === 0 || !value)
      return { placed: count === 0 ? reading : placeRows(reading, []), doubtful: [] };
    const { scenario, unplaced = [] } = value.reading;
    const places = placesById(scenario);
    const rows = unplaced.flatMap(({ id, row }, i) => {
      const [place, match] = [places.get(id), value.matches[i]];
      if (!place || match.found) return [];
      const [title, address] = [labelOf(place), place.address ?? ''];
      return [{ id, key: `${row} ${address || title}`, title, address, match }];
    });
    const byId = Object.fromEntries(
      rows.flatMap(({ id, key }) => (chosen[key] ? [[id, chosen[key]]] : [])),
    );
    return { placed: placeRows(value.reading, value.matches, byId), doubtful: rows };
  }, [count, reading, value, chosen]);
  const known = useMemo(() => knownPoints(placesOf(settled.placed.scenario)), [settled]);
  const choose = (key: string, candidate: AddressCandidate | null): void =>
    setChosen((before) => {
      const { [key]: _, ...others } = before;
      return candidate ? { ...others, [key]: candidate } : others;
    });
  return {
    ...settled,
    count,
    unsettled: settled.doubtful.filter(({ key }) => !chosen[key]).length,
    network,
    chosen,
    choose,
    known,
    error,
    loading: loading && count > 0,
  };
}
