import { describe, expect, test } from 'vitest';
import { PROFILES } from '../../src/model/roads-spec';
import { roadNameOf } from '../../src/travel/roads/extract/names';
import {
  durationMinutesOf,
  isObstacle,
  roadClassOf,
  roadKindOf,
  ruleTagsOf,
} from '../../src/travel/roads/extract/road-kind';
import { judge } from '../../src/travel/roads/rules/conditions';
import { RoadRules } from '../../src/travel/roads/rules/passage';
import { datesOf, travellerOf } from '../../src/travel/roads/rules/traveller';
import { speedsOf } from '../../src/travel/roads/speeds';

// The right values are those of the OpenStreetMap wiki's page for each tag.

const WEDNESDAY_IN_JULY = '2026-07-15';

function rulesFor(vehicle, { dates = [WEDNESDAY_IN_JULY], isSouth = false } = {}) {
  return new RoadRules(travellerOf(vehicle, dates), speedsOf({}, vehicle.profile), isSouth);
}

function along(given, vehicle = {}, when = {}) {
  const tags = Object.fromEntries(
    Object.entries({ highway: 'secondary', ...given }).filter(([, value]) => value),
  );
  const kind = roadKindOf(roadClassOf(tags), tags);
  return rulesFor({ profile: 'truck', ...vehicle }, when).along(kind, 'forward');
}

const ferry = (tags) => ({ highway: null, route: 'ferry', ...tags });
const ALL = PROFILES.join(' ');

describe('who may use', () => {
  test.each([
    [{ 'destroyed:highway': 'secondary', highway: null }, ''],
    [{ bridge: 'collapsed' }, ''],
    [{ 'destroyed:bridge': 'yes' }, ''],
    [{ status: 'impassable' }, ''],
    [{ highway: 'construction', construction: 'primary' }, ''],
    [{ highway: 'track', 'abandoned:highway': 'primary' }, ALL],
    [{ destroyed: 'no' }, ALL],
    [{ 'disused:highway': 'secondary' }, ''],
    [{ 'demolished:bridge': 'yes' }, ''],
    [{ 'destroyed:bridge': 'yes', ford: 'yes' }, ALL],
    [{ bridge: 'yes', 'bridge:status': 'destroyed' }, ''],
    [{ practicability: 'non_practicable' }, ''],
    [{ construction: 'yes' }, ''],
    [{ construction: 'minor' }, ALL],
    [{ highway: 'path' }, 'motorbike foot'],
    [{ highway: 'platform' }, 'foot'],
    [{ highway: 'path', sac_scale: 'T5' }, ''],
    [{ highway: 'path', via_ferrata_scale: '2' }, ''],
    [{ highway: null, man_made: 'quay' }, 'foot'],
    [{ highway: null, man_made: 'pier', hgv: 'yes' }, 'truck foot'],
    [{ highway: 'service', service: 'emergency_access', access: 'unknown' }, 'foot'],
    [{ access: 'no', emergency: 'designated' }, ''],
    [{ motor_vehicle: 'taxi;bus' }, 'foot'],
    [{ maxweight: '7,500 lbs' }, '4wd motorbike foot'],
    [{ maxgcweightrating: '5' }, 'van 4wd motorbike foot'],
    [{ maxheight: '7′10″' }, '4wd motorbike foot'],
    [{ 'maxheight:legal': '3' }, 'van 4wd motorbike foot'],
    [ferry({ motorcycle: 'yes' }), 'motorbike foot'],
    [ferry({ ferry: 'pedestrian' }), 'foot'],
    [ferry({ ferry: 'secondary', foot: 'yes' }), ALL],
    [ferry({ opening_hours: 'Sa,Su 09:00-17:00' }), ''],
    [{ surface: 'ice' }, ''],
    [{ opening_hours: 'Nov-Apr' }, ''],
    [{ opening_hours: 'Jun-Aug off' }, ''],
    [{ opening_hours: 'Nov-Apr off' }, ALL],
    [{ opening_hours: '24/7; We off' }, ''],
    [{ highway: 'footway' }, 'foot'],
    [{ highway: 'path', sac_scale: 'mountain_hiking' }, 'foot'],
    [{ highway: 'path', sac_scale: 'alpine_hiking' }, ''],
    [{ highway: null, man_made: 'pier' }, 'foot'],
    [{ highway: null, man_made: 'pier', motor_vehicle: 'yes' }, ALL],
    [{ highway: 'service', service: 'emergency_access' }, 'foot'],
    [{ motorcar: 'no' }, 'motorbike foot'],
    [{ motorcycle: 'no' }, 'truck van 4wd foot'],
    [{ goods: 'no' }, 'truck 4wd motorbike foot'],
    [{ '4wd_only': 'yes' }, '4wd motorbike foot'],
    [{ 'maxweight:hgv': '5' }, 'van 4wd motorbike foot'],
    [{ maxweight: '3', 'maxweight:hgv': 'none' }, 'truck 4wd motorbike foot'],
    [{ 'maxweight:backward': '2' }, ALL],
    [{ 'maxweight:forward': '2' }, 'motorbike foot'],
    [{ maxweight: '8 st' }, 'van 4wd motorbike foot'],
    [{ maxaxleload: '4' }, 'van 4wd motorbike foot'],
    [{ maxlength: '6' }, 'van 4wd motorbike foot'],
    [{ maxheight: '4', 'maxheight:physical': '2.2' }, '4wd motorbike foot'],
    [{ width: '1.2' }, 'motorbike foot'],
    [{ ford: 'yes', depth: '0.5' }, 'truck 4wd foot'],
    [{ ford: 'stepping_stones' }, 'foot'],
    [ferry({ foot: 'yes' }), 'foot'],
    [ferry({ foot: 'yes', motorcycle: 'yes' }), 'motorbike foot'],
    [ferry({ foot: 'yes', motorcar: 'yes', hgv: 'no' }), 'van 4wd motorbike foot'],
    [ferry({ ferry: 'footway' }), 'foot'],
    [{ seasonal: 'winter' }, ''],
    [{ seasonal: 'spring;summer' }, ALL],
    [{ winter_road: 'yes' }, ''],
    [{ 'motor_vehicle:conditional': 'no @ (Jun-Aug)' }, 'foot'],
    [{ 'motor_vehicle:conditional': 'no @ (weight>3)' }, '4wd motorbike foot'],
    [{ access: 'no', 'access:conditional': 'yes @ (May 15-Oct 15)' }, ALL],
    [{ 'access:conditional': 'no @ (Jan-Dec); yes @ (Jul 10-20)' }, ALL],
    [{ 'maxweight:conditional': '2 @ (Mo-Fr)' }, 'motorbike foot'],
    [{ 'oneway:conditional': '-1 @ (We)' }, 'foot'],
  ])('a way with %j: %s', (tags, expected) => {
    expect(PROFILES.filter((profile) => !along(tags, { profile }).bar).join(' ')).toBe(expected);
  });

  test.each([
    [{ maxheight: '2.2' }, '4wd motorbike foot'],
    [{ maxweight: '5' }, 'van 4wd motorbike foot'],
    [{ highway: 'ford', depth: '1' }, ''],
    [{ barrier: 'debris' }, 'foot'],
    [{ motor_vehicle: 'no', note: 'Landslide' }, 'foot'],
    [{ status: 'impassable' }, ''],
    [{ barrier: 'gate', opening_hours: 'Oct-May' }, ''],
    [{ barrier: 'bollard', motorcycle: 'yes' }, 'motorbike foot'],
    [{ barrier: 'gate', 'motor_vehicle:conditional': 'no @ (Jul)' }, 'foot'],
  ])('a node with %j: %s', (tags, expected) => {
    const passes = (profile) => !rulesFor({ profile }).through(ruleTagsOf(tags)).bar;
    expect([isObstacle(tags), PROFILES.filter(passes).join(' ')]).toEqual([true, expected]);
  });
});

test('a crossing that cars may not use does not shut the road that it crosses', () => {
  expect(isObstacle({ highway: 'crossing', motor_vehicle: 'no' })).toBe(false);
});

test('its weight, and not its name, makes a vehicle a heavy one', () => {
  expect(along({ hgv: 'no' }, { profile: 'truck', weightTonnes: 3.5 }).bar).toBeNull();
  expect(along({ hgv: 'no' }, { profile: 'van', weightTonnes: 5 }).bar).toBe('access');
});

test('a limit that is lifted for deliveries opens the road to calls on it only', () => {
  expect(along({ maxweight: '3.5', 'maxweight:conditional': 'none @ destination' }).bar).toBe(
    'private',
  );
});

test('a road that shuts during a plan of several days is shut for all of it', () => {
  const over = (days) => ({ dates: datesOf({ startDate: '2026-10-29', days }) });
  const tags = { 'access:conditional': 'no @ (Nov-Apr)' };
  expect([along(tags, {}, over(3)).bar, along(tags, {}, over(4)).bar]).toEqual([null, 'season']);
});

test('what the weather, the hour or an unknown date may shut is open, with a doubt', () => {
  const doubtful = { bar: null, isDoubtful: true };
  expect(along({ 'access:conditional': 'no @ flood' })).toEqual(doubtful);
  expect(along({ 'hgv:conditional': 'no @ (22:00-06:00)' })).toEqual(doubtful);
  expect(along({ seasonal: 'dry_season' })).toEqual(doubtful);
  expect(along({ dry_weather_only: 'yes' })).toEqual(doubtful);
  expect(along({ 'access:conditional': 'no @ (May-Oct)' }, {}, { dates: [] })).toEqual(doubtful);
  expect(along({ ice_road: 'yes' }, {}, { isSouth: true })).toEqual(doubtful);
  expect(along({ ice_road: 'yes' }, {}, { dates: [] }).bar).toBe('season');
});

test.each([
  ['Nov-Apr', 'no'],
  ['Dec 01-Jul 15', 'yes'],
  ['Jul 16-Mar 01', 'no'],
  ['Jul 14', 'no'],
  ['Jan-Feb,Jul', 'yes'],
  ['2026 Jan 05-2026 Aug 01', 'yes'],
  ['2025 Jan 05-2025 Aug 01', 'no'],
  ['2025 Nov-Jul', 'yes'],
  ['2026-05-01 - 2026-10-01', 'yes'],
  ['15 Oct – 15 May', 'no'],
  ['2025-2027', 'yes'],
  ['2025', 'no'],
  ['week 29', 'yes'],
  ['week 45-15', 'no'],
  ['Mo - Fr', 'yes'],
  ['Sa-Su 00:00-24:00, Mo-Fr 22:00-06:00', 'maybe'],
  ['May-Oct; Jul off', 'no'],
  ['Sa,Su', 'no'],
  ['Sa-We', 'yes'],
  ['Su,PH', 'maybe'],
  ['Mo-Fr 07:00-19:00', 'yes'],
  ['Mo-Fr 07:00-09:00,16:00-18:00', 'maybe'],
  ['Jul 06:00-20:00', 'yes'],
  ['Sa 06:00-20:00', 'no'],
  ['(Sa; Jun-Sep)', 'yes'],
  ['Jun-Sep AND weight>10', 'no'],
  ['weight>=7.5 AND wet', 'maybe'],
  ['length<10', 'yes'],
  ['summer', 'yes'],
  ['winter', 'no'],
  ['sunset-sunrise', 'maybe'],
])('for a truck on a Wednesday in July, "%s" is %s', (condition, expected) => {
  const traveller = travellerOf({ profile: 'truck' });
  expect(judge(condition, { traveller, date: WEDNESDAY_IN_JULY, isSouth: false })).toBe(expected);
});

test('a ferry’s duration is read in every mapped form', () => {
  const forms = [
    '90',
    '1:30',
    '01:30:00',
    'PT1H30M',
    '1.5 h',
    '1h30',
    '1 hour 30 minutes',
    '90 min',
  ];
  expect(forms.map((duration) => durationMinutesOf({ duration }))).toEqual(forms.map(() => 90));
});

test.each([
  [{ name: 'Rue du Port (FIXME)' }, 'Rue du Port'],
  [{ name: 'Mill Way - fixme: check spelling', ref: 'RN2?' }, 'Mill Way (RN2)'],
  [{ name: 'Main Street [todo: survey]' }, 'Main Street'],
  [{ name: 'FIXME', ref: 'RR 101' }, 'RR 101'],
  [{ name: 'Unnamed Road' }, ''],
  [{ name: 'Calle Todos los Santos (Norte)' }, 'Calle Todos los Santos (Norte)'],
])('%j is called "%s"', (tags, name) => {
  expect(roadNameOf(tags)).toBe(name);
});
