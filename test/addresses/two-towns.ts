const house = (street, number, more = {}) => ({
  'addr:street': street,
  'addr:housenumber': number,
  ...more,
});
const inNorton = { 'addr:city': 'Norton', 'addr:postcode': 'N1 4AB' };
const road = (name) => ({ highway: 'residential', name });

/** Norton and Sutton lie 10 km apart, and each has a Mill Lane and a Newtown. */
export const TWO_TOWNS = {
  nodes: {
    norton: [0, 0, { place: 'town', name: 'Norton' }],
    sutton: [10, 0, { place: 'village', name: 'Sutton' }],
    island: [20, 0, { place: 'village', name: 'Mitsamiouli ميتساميولي' }],
    newtown1: [-2, 0, { place: 'hamlet', name: 'Newtown' }],
    newtown2: [12, 0, { place: 'hamlet', name: 'Newtown' }],
    station: [10.4, 0.2, { building: 'train_station', name: 'Sutton' }],
    clinic: [0.5, 0.5, { amenity: 'clinic', name: 'St. Anne’s Clinic' }],
    p12: [0.1, 0.01, house('Avinguda del Príncep', '12', inNorton)],
    p16: [0.2, 0.01, house('Av. Princep', '16')],
    p20: [0.3, 0.01, house('Avinguda del Príncep', '20 bis')],
    p31: [0.5, -0.01, house('Avinguda del Príncep', '31-35')],
    mill1: [0, 1, house('Mill Lane', '1')],
    mill2: [10, 1, house('Mill Lane', '1', { 'addr:postcode': 'S2 9ZZ' })],
    pond2: [2, 3, house('Pond Road', '2')],
    pond12: [2.2, 3, house('Pond Road', '12')],
    A: [0.6, 0],
    B: [5, 0],
    k1: [1, 2],
    k2: [1.02, 2],
    k3: [1.02, 2.02],
    k4: [1, 2.02],
  },
  ways: {
    'norton A': road('Avinguda del Príncep'),
    'A B': road('Long Road'),
    'k1 k3': road('C'),
    'B sutton island': { highway: 'primary' },
    'k1 k2 k3 k4 k1': { building: 'yes', ...house('Kerkstraat', '4') },
    'pond2 pond12': { 'addr:interpolation': 'even' },
  },
};
