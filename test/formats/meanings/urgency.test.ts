import { expect, test } from 'vitest';
import { questionOf, read, stopsOf, withColumns } from '../support';
import { misread, pluck } from './support';

test.each([
  ['survey-times-a.csv', [120, 45, 300]],
  ['rank-a.csv', [3, 2, 1]],
  ['priority-words-a.csv', [4, 2, 1]],
  ['weight-pick-a.csv', [125, 170, 211]],
  ['weight-pick-c.csv', [900, 1400, 250]],
  ['weight-cells-a.csv', [1, 1, 1]],
  ['two-row-a.xlsx', [25, 35, 45]],
])('%s', async (name, weights) => expect(await pluck(misread(name), 'weight')).toEqual(weights));

test.each([
  ['Urgency (1 = highest)', ['1', '3'], [3, 1]],
  ['Priority (5 = most urgent)', ['1', '5'], [1, 5]],
  ['Priority (1 = low)', ['1', '5'], [1, 5]],
  ['Priority', ['P1', 'P2'], [2, 1]],
  ['Priority', ['A', 'C'], [3, 1]],
  ['Priority (highest = 1; lowest = 3)', ['1', '3'], [3, 1]],
  ['Priority (1 being the most urgent)', ['1', '3'], [3, 1]],
  ['Priority (lower is more urgent)', ['1', '3'], [3, 1]],
  ['Priorität (1 = höchste)', ['1', '3'], [3, 1]],
  ['Приоритет (1 - высший)', ['1', '3'], [3, 1]],
  ['Priority', ['1st', '3rd'], [3, 1]],
  ['Priority', ['I', 'III'], [3, 1]],
  ['Priority', ['Tier 1', 'Tier 3'], [3, 1]],
  ['Priority', ['H', 'L'], [4, 1]],
  ['Priority', ['***', '*'], [3, 1]],
  ['Urgent', ['Yes', 'No'], [4, 1]],
  ['IPC phase', ['Phase 2', 'Phase 5'], [2, 5]],
  ['Prioriteit', ['Hoog', 'Laag'], [4, 1]],
  ['优先级', ['高', '低'], [4, 1]],
  ['Male,Female,Total', ['10,15,25', '20,15,35'], [25, 35]],
  ['People per household,Households', ['5,100', '6,20'], [100, 20]],
  ['Population density,Weight limit', ['12,3.5', '40,7.5'], [1, 1]],
  ['Priorité', ['Très haute', 'basse'], [6, 1]],
  ['Urgency', ['not urgent', 'URGENT'], [1, 8]],
  ['Severity', ['2', '5'], [2, 5]],
  ['People,Severity', ['100,2', '10,5'], [200, 50]],
  ['Population,Rank', ['900,1', '100,2'], [900, 100]],
  ['Households,Individuals', ['10,52', '4,19'], [52, 19]],
  ['% in need,People in need', ['90,52', '80,19'], [52, 19]],
])('%s of %j', async (header, rows, weights) => {
  expect(await pluck(withColumns(header, ...rows), 'weight')).toEqual(weights);
});

test.each([
  ['Rank', 'lowest', [2, 1]],
  ['Urgency rank', 'lowest', [2, 1]],
  ['Rang de priorité', 'lowest', [2, 1]],
  ['Triage', 'lowest', [2, 1]],
  ['Urgency level', 'highest', [1, 2]],
  ['Priority', 'highest', [1, 2]],
])('a bare %s gets a question', async (header, value, weights) => {
  const file = withColumns(header, '1', '2');
  expect(await questionOf('mostUrgent', file)).toMatchObject({ value, answered: false });
  expect(await pluck(file, 'weight')).toEqual(weights);
  const mostUrgent = value === 'lowest' ? 'highest' : 'lowest';
  expect(await pluck(file, 'weight', { mostUrgent })).toEqual([...weights].reverse());
});

test('the numbers for words are shown, and can be changed', async () => {
  const file = misread('priority-words-a.csv');
  expect((await questionOf('priorities', file)).levels).toEqual([
    { name: 'High', rows: 1, value: 4 },
    { name: 'Medium', rows: 1, value: 2 },
    { name: 'Low', rows: 1, value: 1 },
  ]);
  expect(await pluck(file, 'weight', { priorities: { high: 10 } })).toEqual([10, 2, 1]);
  expect(await pluck(file, 'weight', { columns: { weight: 'Priority' } })).toEqual([4, 2, 1]);
});

test.each(['Value', 'Value EUR', 'Order total ($)'])(
  '%s is no loss for each minute',
  async (header) => {
    const file = withColumns(header, '600', '1200');
    expect(await stopsOf(file)).toMatchObject([
      { weight: 1, quantity: 600 },
      { weight: 1, quantity: 1200 },
    ]);
    expect(await questionOf('spoilage', file)).toMatchObject({ levels: [{ value: undefined }] });
    expect(await pluck(file, 'weight', { spoilage: { all: 5 } })).toEqual([0.5, 1]);
  },
);

test.each([
  ['Spoilage (% per hour)', '5'],
  ['Spoilage', '5%'],
  ['Spoilage (% per day)', '120'],
])('a value with %s is', async (header, rate) => {
  const { scenario } = await read(withColumns(`Value (GBP),${header}`, `600,${rate}`));
  expect(scenario).toMatchObject({
    kind: 'perishable',
    currency: 'GBP',
    stops: [{ weight: expect.closeTo(0.5, 9) }],
  });
});

test('priorities in words that are not known wait for their numbers', async () => {
  const file = withColumns('Öncelik', 'Altın', 'Gümüş');
  expect((await questionOf('priorities', file)).levels).toHaveLength(2);
  expect(await pluck(file, 'weight', { priorities: { Altın: 5, Gümüş: 2 } })).toEqual([5, 2]);
});

test('a bare weight beside pallets may be in kilograms, and gets a question', async () => {
  expect(await questionOf('columns', withColumns('Weight,Pallets', '120,1'))).toMatchObject({
    value: 'Weight',
  });
  expect(await questionOf('columns', withColumns('weight,demand', '120,1'))).toBeUndefined();
});

test.each([
  ['Households,Injured', '120,3'],
  ['Injured,Households', '3,120'],
])('of %s the larger count is taken, whatever their order', async (header, cells) => {
  expect(await pluck(withColumns(header, cells), 'weight')).toEqual([120]);
});

test('text such as 4.200 beside 900 gets the question, and a column of three decimals is read', async () => {
  const listOf = (...weights: string[]) =>
    JSON.stringify(weights.map((weight, i) => ({ lat: 45 + i / 10, lon: 5.7, weight })));
  expect(await questionOf('decimal', listOf('4.200', '900'))).toMatchObject({ value: undefined });
  expect(await pluck(listOf('4.200', '1.125'), 'weight')).toEqual([4.2, 1.125]);
});
