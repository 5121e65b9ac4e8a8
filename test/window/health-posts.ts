// Invented health posts on a flood plain: [lat, lon, opens, closes, load], in hours after 08:00.
const POSTS = [
  [-19.72, 34.81, 0, 8, 30],
  [-19.75, 34.86, 0.5, 10, 45],
  [-19.61, 34.74, 0, 6, 60],
  [-19.55, 34.62, 2, 9, 25],
  [-19.88, 34.59, 0, 4, 70],
  [-19.93, 34.41, 1, 10, 40],
  [-19.79, 34.3, 0, 9, 55],
  [-19.42, 34.54, 4, 10, 20],
  [-19.3, 34.25, 0, 10, 65],
  [-19.68, 35.02, 0, 3, 35],
  [-19.5, 34.95, 1, 8, 50],
  [-19.81, 34.88, 3, 10, 15],
  [-20.1, 34.6, 0, 10, 80],
  [-20.02, 34.15, 2, 10, 30],
];

/** More load than three trucks hold at once, with opening times and deadlines. */
export const HEALTH_POSTS = {
  name: 'Health posts',
  kind: 'relief',
  serviceMinutes: 20,
  depots: [{ id: 'port', name: 'Port', lat: -19.82, lon: 34.84 }],
  stops: POSTS.map(([lat, lon, opens, closes, demand], i) => ({
    id: `p${i + 1}`,
    name: `Post ${String.fromCharCode(65 + i)}`,
    lat,
    lon,
    opensAt: 60 * opens,
    dueBy: 60 * closes,
    demand,
    weight: demand / 10,
  })),
  vehicles: [{ id: 'truck', depot: 'port', count: 3, capacity: 180, reloadMinutes: 30 }],
};
