import { t } from '../messages';
import type { Hazard } from '../model/plan';

const LABELS: Record<Hazard['type'], () => string> = {
  ferry: () => t('Ferry'),
  ford: () => t('Ford'),
  track: () => t('Track or rough road'),
  gate: () => t('Gate or checkpoint'),
  private: () => t('Private road'),
  oneWay: () => t('One-way road with no mapped way out or in: check the signs'),
  seasonal: () => t('Shut at some hours or seasons'),
  flood: () => t('Road that floods'),
  reopened: () => t('Shut on the map, but reported open'),
  link: () => t('Road that is not on the map'),
  land: () => t('Inland stretch that a boat may not pass'),
};

/** A few words for a driver, such as `Ferry (Moroni line, 12 km)`. `distance` writes km. */
export function hazardText({ type, name, km }: Hazard, distance: (km: number) => string): string {
  const about = { hazard: LABELS[type](), name: name ?? '', length: km ? distance(km) : '' };
  if (name && km) return t('{hazard} ({name}, {length})', about);
  if (name) return t('{hazard} ({name})', about);
  return km ? t('{hazard} ({length})', about) : about.hazard;
}
