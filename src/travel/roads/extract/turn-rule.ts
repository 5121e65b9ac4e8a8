import { PROFILES, type Profile } from '../../../model/roads-spec';
import { ACCESS_KEYS } from '../rules/access';
import type { OsmRelation } from './element';

/** A turn restriction as it is mapped, in OpenStreetMap's ids. */
export interface TurnRule {
  /** Those whom it binds. */
  profiles: Profile[];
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

  function valueFor(profile: Profile): string | undefined {
    const modes = ACCESS_KEYS[profile];
    const typeMode = tags.type!.split(':')[1];
    const applies = typeMode ? modes.includes(typeMode) : profile !== 'foot';
    // An exception for cars is none for trucks, though a ban on cars binds them too.
    const isExcepted = modes.some(
      (mode) => excepted.includes(mode) && !(profile === 'truck' && mode === 'motorcar'),
    );
    const value =
      modes.map((mode) => tags[`restriction:${mode}`]).find(Boolean) ??
      (applies ? tags.restriction : undefined);
    return isExcepted || value?.endsWith('_on_red') ? undefined : value;
  }

  return ['no_', 'only_'].flatMap((prefix) => {
    const profiles = PROFILES.filter((profile) => valueFor(profile)?.startsWith(prefix));
    if (profiles.length === 0) return [];
    return {
      profiles,
      only: prefix === 'only_',
      from: refs('way', 'from'),
      viaNode: refs('node', 'via')[0],
      viaWays: refs('way', 'via'),
      to: refs('way', 'to'),
    };
  });
}
