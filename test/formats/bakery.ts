// A job like a dairy's, in a town of two streets: customers with addresses, and two days of orders.

const STREETS = { 'Mill Lane': 45, 'Pond Road': 45.01 };
const NUMBERS = [2, 4, 6, 8];

const tags = (pairs: Record<string, string | number>) =>
  Object.entries(pairs)
    .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
    .join('');
const node = (id: number, lat: number, lon: number, pairs = {}) =>
  `<node id="${id}" lat="${lat}" lon="${lon}">${tags(pairs)}</node>`;
const way = (id: number, nodes: number[], pairs = {}) =>
  `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join('')}${tags({ highway: 'residential', ...pairs })}</way>`;

/** House number n stands at longitude 5 + n / 1000, just north of its street. */
export const TOWN = `<?xml version="1.0"?><osm version="0.6">
${Object.entries(STREETS)
  .flatMap(([street, lat], i) => [
    node(100 * i + 1, lat, 5),
    ...NUMBERS.map((n) =>
      node(100 * i + n, lat + 0.0001, 5 + n / 1000, {
        'addr:street': street,
        'addr:housenumber': n,
      }),
    ),
    node(100 * i + 9, lat, 5.02),
  ])
  .join('\n')}
${way(1, [1, 9], { name: 'Mill Lane' })}${way(2, [101, 109], { name: 'Pond Road' })}${way(3, [1, 101])}
</osm>`;

export const CUSTOMERS = `Customer no,Customer,Street,Phone,Opening hours,Notes
C1,Alder,Mill Lane 2,555-0101,07:00-13:00,Side door
C2,Birch,6 mill ln,555-0102,06:00-09:00,
C3,Cedar,Pond Road 4,555-0103,08:00-13:00,
C4,Damson,Pond Road 8,555-0104,06:30-13:30,
C5,Elder,Behind the old forge,555-0105,07:00-11:00,`;

const HEADER = 'Customer no,Customer,Product,Temperature,Crates,Kg,Value EUR,Empties';

export const MONDAY = `${HEADER}
C1,Alder,Hake,Chilled,4,40,380,3
C1,Alder,Baguettes,Ambient,2,10,50,0
C2,Birch,Yoghurt,Chilled,1,6,22,1
C3,Cedar,Croissants,Ambient,3,9,90,2
C4,Damson,Milk,Chilled,3,36,42,0
C5,Elder,Baguettes,Ambient,1,5,25,0`;

export const TUESDAY = `${HEADER}
C1,Alder,Croissants,Ambient,1,3,30,2
C3,Cedar,Hake,Chilled,2,20,190,0
C3,Cedar,Milk,Chilled,1,12,14,1
C9,Fir,Milk,Chilled,1,12,14,0`;
