import type { Scenario, Stop } from '../model/scenario';

// The two cases of chapter 5 of Ziqi Wei's thesis (University of Alberta, 2018), as printed there.

function stopsOf(noun: string, rows: [x: number, y: number, weight: number][]): Stop[] {
  const prefix = noun[0].toLowerCase();
  return rows.map(([x, y, weight], i) => ({
    id: `${prefix}${i + 1}`,
    name: `${noun} ${i + 1}`,
    x,
    y,
    weight,
  }));
}

export const THESIS_RELIEF: Scenario = {
  version: 1,
  name: 'Earthquake relief',
  kind: 'relief',
  depots: [{ id: 'depot', name: 'Depot', x: 166, y: 117 }],
  stops: stopsOf('Village', [
    [110, 183, 1],
    [57, 151, 1 / 4],
    [151, 76, 1 / 2],
    [114, 15, 1 / 3],
    [11, 106, 1],
    [156, 187, 1 / 3],
    [26, 114, 1 / 2],
    [94, 2, 1 / 3],
  ]),
  vehicles: [{ id: 'truck', depot: 'depot', speedKmh: 60 }],
};

export const THESIS_PERISHABLES: Scenario = {
  version: 1,
  name: 'Perishable deliveries',
  kind: 'perishable',
  depots: [{ id: 'depot', name: 'Depot', x: 0.7, y: 17 }],
  stops: stopsOf('Store', [
    [18.7, 13.6, 1 / 3],
    [15.1, 14.8, 1 / 2],
    [7.8, 13.1, 1 / 4],
    [3.4, 14.1, 1],
    [0.6, 5.5, 1 / 2],
    [0.9, 1.9, 1 / 2],
  ]),
  vehicles: [{ id: 'truck', depot: 'depot', speedKmh: 60 }],
};
