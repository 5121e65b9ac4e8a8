import type { Tags } from '../extract/element';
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
  /** By way, the tags of the square whose edge it is. */
  squares: Map<number, Tags>;
}

/** Relations are read first, since they tell which of the ways without tags are needed. */
export async function gatherRelations(read: Read, onProgress: OnProgress): Promise<Relations> {
  const found: Relations = { turnRules: [], lakes: [], squares: new Map() };
  await read(
    {
      over: 'relations',
      visit(relation) {
        found.turnRules.push(...turnRulesOf(relation));
        const { tags, members } = relation;
        if (tags?.type !== 'multipolygon') return;
        const ways = (isInner: boolean): number[] =>
          members
            .filter(({ type, role }) => type === 'way' && (role === 'inner') === isInner)
            .map(({ ref }) => ref);
        if (isLake(tags)) found.lakes.push({ outer: ways(false), inner: ways(true) });
        if (!tags.highway) return;
        for (const way of ways(false)) found.squares.set(way, { ...tags, area: 'edge' });
      },
    },
    onProgress,
  );
  return found;
}
