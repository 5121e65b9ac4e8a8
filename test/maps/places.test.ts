import { expect, test } from 'vitest';
import { searchNames } from '../../src/maps/name-search';
import { newSettlements, stopOf, typicalPopulation } from '../../src/maps/settlement-stops';
import { fold } from '../../src/model/text';

const NAMES = ['Port Saint-Éloi', 'Eloise', 'Deloite', 'Éloi', 'Łódź', 'Дербент', '七尾市'];
const search = (query) =>
  searchNames(
    NAMES.map((name) => ({ names: [fold(name)], importance: 0, value: name })),
    query,
    9,
  );

test('a search ignores case, accents and punctuation, and puts the closest match first', () => {
  expect(search('ELOI')).toEqual(['Éloi', 'Eloise', 'Port Saint-Éloi', 'Deloite']);
  expect(['saint eloi', 'lodz', 'дерб', '七尾', '?'].map(search)).toEqual([
    ['Port Saint-Éloi'],
    ['Łódź'],
    ['Дербент'],
    ['七尾市'],
    [],
  ]);
});

const settlement = (id, kind, population, lon = 0) => ({
  id,
  name: id,
  kind,
  population,
  lon,
  lat: 0,
});

test('a settlement that the scenario has, by id or by name and position, is not added twice', () => {
  const scenario = {
    stops: [{ id: 'n1' }, { id: 'a', name: 'n2', lon: 0.001, lat: 0 }],
    depots: [{ id: 'b', name: 'n3', lon: 1, lat: 0 }],
  };
  const found = ['n1', 'n2', 'n3'].map((id) => settlement(id, 'village', 5));
  expect(newSettlements(scenario, found)).toEqual([found[2]]);
});

test('population is the weight, and an unknown one is offered that of a small settlement', () => {
  const found = [
    settlement('t', 'town', 9000),
    ...[700, 300, 20].map((people) => settlement('v', 'village', people)),
    settlement('h', 'hamlet', null),
  ];
  expect(found.map((one) => stopOf(one, typicalPopulation(found)).weight)).toEqual([
    9000, 700, 300, 20, 300,
  ]);
  expect(typicalPopulation(found.slice(4))).toBe(1);
});
