import type { OsmRelation, Tags } from '../extract/element';
import type { OnProgress, Read } from '../extract/read-extract';
import { isLake } from '../extract/scenery-kind';
import { turnRulesOf, type TurnRule } from '../extract/turn-rule';

/** The ways of a lake's outline and of its islands. */
export interface Lake {
  outer: number[];
  inner: number[];
}

export interface Relations {
  turnRules: TurnRule[];
  lakes: Lake[];
  /** By way, the tags that it has as the edge of a square or as a part of a ferry's route. */
  inherited: Map<number, Tags>;
}

/** Relations are read first, since they tell which of the ways without tags are needed. */
export async function gatherRelations(read: Read, onProgress: OnProgress): Promise<Relations> {
  const found: Relations = { turnRules: [], lakes: [], inherited: new Map() };
  await read(
    {
      over: 'relations',
      visit(relation) {
        found.turnRules.push(...turnRulesOf(relation));
        const { tags, members } = relation;
        if (tags?.route === 'ferry') inheritFerry(relation, found.inherited);
        if (tags?.type !== 'multipolygon') return;
        const ways = (isInner: boolean): number[] =>
          members
            .filter(({ type, role }) => type === 'way' && (role === 'inner') === isInner)
            .map(({ ref }) => ref);
        if (isLake(tags)) found.lakes.push({ outer: ways(false), inner: ways(true) });
        if (!tags.highway) return;
        for (const way of ways(false)) found.inherited.set(way, { ...tags, area: 'edge' });
      },
    },
    onProgress,
  );
  return found;
}

/** The duration is that of the whole route, so it is left to a route of one way. */
function inheritFerry({ tags, members }: OsmRelation, inherited: Relations['inherited']): void {
  const ways = members.filter(({ type, role }) => type === 'way' && !/platform|stop/.test(role));
  const { duration: _, ...shared } = tags!;
  for (const { ref } of ways) inherited.set(ref, ways.length === 1 ? tags! : shared);
}
