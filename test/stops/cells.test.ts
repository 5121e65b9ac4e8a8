import { describe, expect, test } from 'vitest';
import { amountCodec, quantityCodec } from '../../renderer/fields/amount-codecs';
import { listCodec, modeCodec, wordsCodec } from '../../renderer/fields/choice-codecs';
import { percentCodec } from '../../renderer/fields/codecs';
import { breaksCodec, openingHoursCodec, periodCodec } from '../../renderer/fields/hours-codecs';
import { valueOf } from '../../renderer/grid/table';
import { placeColumns } from '../../renderer/stops/place-columns';
import { tableShapeOf } from '../../renderer/stops/table-shape';
import { vehicleColumns } from '../../renderer/vehicles/vehicle-columns';
import { createFormat } from '../../src/display/format';
import { findFaults } from '../../src/model/faults';
import { parseScenario } from '../../src/model/parse-scenario';
import { scenarioSchema } from '../../src/model/scenario';
import { CYCLONE } from '../../src/samples/cyclone';
import { DAIRY } from '../../src/samples/dairy';

const format = createFormat({ locale: 'en', units: 'km', clock: '24' });

describe('amounts', () => {
  test.each([
    ['8,000 kg, 20 m³', { kg: 8000, m3: 20 }],
    ['8 000kg 2.5m3', { kg: 8000, m3: 2.5 }],
    ['20 M3,5 KG', { m3: 20, kg: 5 }],
    ['120 crates or 1,000 kg', { crates: 120, kg: 1000 }],
    ['3 shelter kits; 1 kg', { 'shelter kits': 3, kg: 1 }],
  ])('%s is read by its units', (text, amount) => {
    expect(amountCodec(format, ['kg', 'm3']).read(text, '.')).toEqual(amount);
  });

  test('a number alone takes the only unit, and is asked about where there are two', () => {
    expect(amountCodec(format, []).read('12', '.')).toBe(12);
    expect(amountCodec(format, ['kg']).read('12', '.')).toEqual({ kg: 12 });
    expect(() => amountCodec(format, ['kg', 'crates']).read('12', '.')).toThrow(
      '800 kg, 20 crates',
    );
  });

  test('a column of one unit takes no other', () => {
    const { read } = quantityCodec(format, 'kg');
    expect(read('40 KG', '.')).toBe(40);
    expect(() => read('40 lb', '.')).toThrow('Type a number');
  });

  test('a percentage needs no sign, and keeps to its field’s range', () => {
    const { read } = percentCodec(format, scenarioSchema.shape.confidence.unwrap());
    expect(read('90', '.')).toBe(0.9);
    expect(() => read('100', '.')).toThrow('from 0 to 99.99');
    expect(['1', '1 %', '1.1%'].map((text) => percentCodec(format).read(text, '.'))).toEqual([
      0.01, 0.01, 0.011,
    ]);
  });
});

describe('hours, from a start at 08:00', () => {
  const period = periodCodec(format, '08:00');

  test.each([
    ['08:00-14:00', [0, 360]],
    ['6 – 17', [-120, 540]],
    ['9am to 2:30 pm', [60, 390]],
    ['8h30-12h', [30, 240]],
    ['22:00-02:00', [840, 1080]],
    ['٠٩:٠٠-١٢:٠٠', [60, 240]],
  ])('%s is a period', (text, minutes) => {
    expect(period.read(text, '.')).toEqual(minutes);
  });

  test.each([
    ['08:00–14:00 +1 d', [0, 1800]],
    ['08:00–08:00 +1 d', [0, 1440]],
    ['09:00–05:00 +1 d', [60, 1260]],
    ['09:00 +1 d–10:00 +1 d', [1500, 1560]],
    ['22:00–02:00', [840, 1080]],
    ['08:00–00:00', [0, 960]],
  ])('%s is written with a day only where it needs one, and reads back', (text, minutes) => {
    expect(period.write(minutes)).toBe(text);
    expect(period.read(text, '.')).toEqual(minutes);
  });

  test.each(['14:00', '9:00-5:00', '8-25', 'Mon 8-12'])('%s is asked about', (text) => {
    expect(() => period.read(text, '.')).toThrow('Type two times');
  });

  test('a stop opens several times, and a driver has several breaks', () => {
    expect(openingHoursCodec(format, '08:00').read('14-18, 7-12', '.')).toEqual([
      [-60, 240],
      [360, 600],
    ]);
    const { read } = breaksCodec(format, '08:00');
    expect(read('20 min between 9:00 and 10:30; 1 h 12:00-12:00', '.')).toEqual([
      { minutes: 20, from: 60, to: 150 },
      { minutes: 60, from: 240, to: 240 },
    ]);
    expect(() => read('09:00-10:30', '.')).toThrow('Type its length');
  });
});

test('choices are typed by their first letters, and words are spelt as they are known', () => {
  const modes = listCodec(modeCodec());
  expect(modes.read('4x4, Heli', '.')).toEqual(['4wd', 'helicopter']);
  expect(() => modes.read('fo', '.')).toThrow('“on foot”');
  expect(wordsCodec(['chilled']).read('Chilled, tail lift', '.')).toEqual(['chilled', 'tail lift']);
});

describe.each([CYCLONE, DAIRY])('$name', (scenario) => {
  test('can be planned as it is', () => {
    expect(findFaults(parseScenario(scenario))).toEqual([]);
  });

  test.each(['en-US', 'de-DE', 'ar-EG'])('reads back from every cell, in %s', (locale) => {
    const local = createFormat({ locale, units: 'km', clock: 'auto' }, scenario.startTime);
    const context = { ...scenario, ...tableShapeOf(scenario), surface: 'globe', format: local };
    const tables = [
      [placeColumns(context).filter(({ key }) => key !== 'items'), scenario.stops],
      [vehicleColumns({ ...context, measures: [], usualMode: 'truck' }, local), scenario.vehicles],
    ];
    for (const [columns, items] of tables) {
      for (const column of columns) {
        for (const item of items) {
          const value = valueOf({ item }, column);
          if (value === undefined) continue;
          const read = column.codec.read(column.codec.write(value), local.decimalMark);
          expect(read).toEqual(typeof value === 'number' ? expect.closeTo(value, 9) : value);
        }
      }
    }
  });
});
