import { MINUTES_PER_DAY } from '../../../model/clock';
import type { RoadClass } from '../../../model/roads-spec';
import type { RoadKind } from '../network/network';
import { admitsCars, isSet, WALKWAYS } from '../rules/access';
import { isRuined, LOST, STATE_KEYS } from '../rules/state';
import type { Tags } from './element';

const CLASSES = new Map<string, RoadClass>([
  ...(['motorway', 'trunk', 'primary', 'secondary', 'tertiary'] as const).flatMap(
    (name): [string, RoadClass][] => [
      [name, name],
      [`${name}_link`, name],
    ],
  ),
  ['unclassified', 'unclassified'],
  ['road', 'unclassified'],
  ['ford', 'unclassified'],
  ['residential', 'residential'],
  ['living_street', 'residential'],
  ['service', 'service'],
  ['track', 'track'],
  ...['path', ...WALKWAYS].map((name): [string, RoadClass] => [name, 'path']),
]);

const PIERS = ['pier', 'jetty', 'quay'];

/** Keys that hold the class of a road which cannot be used today. It is kept to be named or reopened. */
const FORMER_ROAD_KEYS = ['destroyed:highway', 'collapsed:highway', 'damaged:highway'];

export const ROAD_KEYS = ['highway', 'route', 'man_made', ...FORMER_ROAD_KEYS];

/** The keys that `rules/` reads. A network keeps these, so each vehicle and date is judged afresh. */
const RULE_KEY = new RegExp(
  `^(${[
    '(access|vehicle|motor_vehicle|motorcar|motorcycle|hgv|goods|foot|bicycle|oneway)(:.+)?',
    'max(speed|weight|weightrating|gcweight|gcweightrating|axleload|height|width|length)(:.+)?',
    `(${LOST}|damaged)(:(highway|bridge))?|(destroyed|collapsed):man_made`,
    ...STATE_KEYS,
    'highway|route|man_made|area|service|junction|motorroad|ferry|duration',
    'bridge|tunnel|ford|depth|barrier|locked|width|surface|tracktype|smoothness|4wd_only|sac_scale',
    'impassable|passable|construction|via_ferrata_scale',
    'seasonal|ice_road|winter_road|flood_prone|dry_weather_only|all_weather|opening_hours',
  ].join('|')})$`,
);
const REMARKS = /^(name|note|fixme|description|source|check_date)(:|$)/;
const isRuleKey = new Map<string, boolean>();

export function ruleTagsOf(tags: Tags): Tags {
  const kept: Tags = {};
  for (const key in tags) {
    if (!isRuleKey.has(key)) isRuleKey.set(key, RULE_KEY.test(key));
    if (isRuleKey.get(key)) kept[key] = tags[key];
  }
  return kept;
}

/** Null for a way that is no road. */
export function roadClassOf(tags: Tags): RoadClass | null {
  if (tags.route === 'ferry') return 'ferry';
  const highway =
    tags.highway === 'construction'
      ? tags.construction
      : (tags.highway ?? FORMER_ROAD_KEYS.map((key) => tags[key]).find(Boolean));
  const roadClass = CLASSES.get(highway ?? '') ?? (PIERS.includes(tags.man_made!) ? 'path' : null);
  return roadClass === 'path' && admitsCars(tags) ? 'service' : roadClass;
}

export function roadKindOf(roadClass: RoadClass, tags: Tags): RoadKind {
  return {
    roadClass,
    tunnel: isSet(tags.tunnel) && tags.tunnel !== 'building_passage',
    bridge: isSet(tags.bridge),
    tags: ruleTagsOf(tags),
  };
}

/** Whether a node on a road may stop a vehicle, or is worth telling its driver of. */
export function isObstacle(tags: Tags): boolean {
  if (tags.barrier !== undefined || tags.highway === 'ford') return true;
  const ruled = ruleTagsOf(tags);
  const keys = Object.keys(ruled);
  if (keys.some((key) => /^(ford|impassable|max(?!speed))/.test(key))) return true;
  // The access or the state of a crossing, a signal or a shop is not that of the road.
  const isBare =
    !tags.highway && Object.keys(tags).every((key) => key in ruled || REMARKS.test(key));
  if (!isBare) return keys.some((key) => /^(destroyed|collapsed)/.test(key));
  return isRuined(ruled) || keys.some((key) => /^(access|vehicle|motor|hgv|goods)/.test(key));
}

/** `30`, `0:30`, `00:30:00`, `0h30` and `PT30M` are all half an hour. NaN where none is given. */
export function durationMinutesOf({ duration = '' }: Tags): number {
  const iso = /^P(?:(\d+)D)?T?(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?$/.exec(duration);
  const clock = /^(\d+):(\d\d?)(?::(\d\d))?$/.exec(duration);
  const worded = /^([\d.]+)\s*h[a-z]*\s*(\d+)?/i.exec(duration);
  const hourFirst = clock ?? worded;
  const parts = iso?.slice(1) ?? (hourFirst && ['0', ...hourFirst.slice(1)]);
  if (!parts) return parseFloat(duration);
  const [days, hours, minutes, seconds = 0] = parts.map((part) => Number(part ?? 0));
  return MINUTES_PER_DAY * days + 60 * hours + minutes + seconds / 60;
}
