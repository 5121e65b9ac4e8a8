import { PROFILES, type Profile } from '../../../model/roads-spec';
import { MODES } from './access';
import type { OsmRelation } from './element';

/** A turn restriction as it is mapped, in OpenStreetMap's ids. */
export interface TurnRule {
  profile: Profile;
  only: boolean;
  from: number[];
  viaNode: number | undefined;
  viaWays: number[];
  to: number[];
}

export function turnRulesOf({ tags = {}, members }: OsmRelation): TurnRule[] {
  if (!tags.type?.startsWith('restriction')) return [];
  const refs = (type: string, role: string): number[] =>
    members.filter((one) => one.type === type && one.role === role).map(({ ref }) => ref);
  const excepted = tags.except?.split(/\s*;\s*/) ?? [];

  return PROFILES.flatMap((profile) => {
    const modes = MODES[profile];
    const typeMode = tags.type!.split(':')[1];
    const applies = typeMode ? modes.includes(typeMode) : profile !== 'foot';
    const value =
      modes.map((mode) => tags[`restriction:${mode}`]).find(Boolean) ??
      (applies ? tags.restriction : undefined);
    // An exception for cars is none for trucks, though a ban on cars binds them too.
    const isExcepted = modes.some(
      (mode) => excepted.includes(mode) && !(profile === 'truck' && mode === 'motorcar'),
    );
    if (!value || !/^(no|only)_/.test(value) || value.endsWith('_on_red') || isExcepted) return [];
    return {
      profile,
      only: value.startsWith('only_'),
      from: refs('way', 'from'),
      viaNode: refs('node', 'via')[0],
      viaWays: refs('way', 'via'),
      to: refs('way', 'to'),
    };
  });
}
