import { describe, expect, test } from 'vitest';
import { fixture, questionOf, read, stopsOf, VALLEY } from './support';

const ROWS = [
  ['id', 'name', 'lat', 'lon', 'weight'],
  ...VALLEY.map(({ id, name, lat, lon, weight }) => [id, name, lat, lon, weight].map(String)),
];
const table = (rows, delimiter = ',') => rows.map((row) => row.join(delimiter)).join('\n');
const CLEAN = table(ROWS);
const [HEADER, ...BODY] = CLEAN.split('\n');
const under = (header) => [header, ...BODY].join('\n');

describe('an ordinary file reads like a clean one, with nothing to ask', () => {
  test.each(
    Object.entries({
      plain: CLEAN,
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': Buffer.from(`\ufeff${table(ROWS, '\t')}`, 'utf16le'),
      'big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'separate accents': CLEAN.normalize('NFD'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'semicolons and decimal commas': table(ROWS, ';')
        .replaceAll('.', ',')
        .replace('1250', '1.250'),
      'a declared separator': `sep=|\n${table(ROWS, '|')}`,
      'quotes after spaces': table(
        ROWS.map((row) => row.map((cell) => `"${cell}"`)),
        ', ',
      ),
      'a title and blank rows': `Villages, by name\nExported,today\n\n${CLEAN.replace('\nv2', '\n,,,\n \nv2')}\n\n`,
      'a row of units': under(`${HEADER}\n,,(deg),(deg),-`),
      'a repeated header': CLEAN.replace('\nv2', `\n${HEADER}\nv2`),
      'HXL tags under unknown headers': under(
        'A1,B1,C1,D1,E1\n#loc+code,#loc +name,#geo+lat,#geo+lon,#affected',
      ),
      'capitals and units': under('ID,NAME ,Latitude (deg),LONGITUDE [°],CRUT (per min)'),
      French: under('Identifiant,Nom du village,Latitude,Longitude,Priorité'),
      Spanish: under('Código,Localidad,Latitud,Longitud,Población'),
      Russian: under('Код,Название,Широта,Долгота,Население'),
      Arabic: under('الرمز,الاسم,خط العرض,خط الطول,عدد السكان'),
      Chinese: under('编号,村庄名称,纬度,经度,权重'),
      'fractions and percentages': CLEAN.replace('0.25', '25%').replace(',2\n', ',4/2\n'),
      'a combined cell': table(
        [
          ['id', 'name', 'GPS', 'weight'],
          ...VALLEY.map((s) => [s.id, s.name, `${s.lat}, ${s.lon}`, s.weight]),
        ],
        ';',
      ),
      WKT: table([
        ['WKT', 'id', 'name', 'weight'],
        ...VALLEY.map((s) => [`POINT (${s.lon} ${s.lat})`, s.id, s.name, s.weight]),
      ]),
    }),
  )('%s', async (_, content) => {
    const { scenario, questions, problems, notes } = await read(content);
    // A population is also kept as the number of people.
    expect(scenario.stops.map((stop) => ({ ...stop, quantity: undefined }))).toEqual(VALLEY);
    expect([...questions, ...problems, ...notes]).toEqual([]);
  });
});

test.each([
  ['windows-1252', '53e36f204a6fe36f20964e', 'São João –N'],
  ['windows-1251', 'ccE0f5e0f7eae0ebe0', 'Махачкала'],
  ['windows-1256', 'c7e1cde3edcfedc9', 'الحميدية'],
  ['shift_jis', '8eb594f68e73', '七尾市'],
  ['gb18030', 'e3ebb4a8cfd8b3c7', '汶川县城'],
  ['euc-kr', 'bcadbfefc6afbab0bdc3b0adb3b2b1b8bfaabbefb5bf', '서울특별시강남구역삼동'],
])('text in %s is decoded, and the guess is shown', async (encoding, hex, name) => {
  const bytes = Buffer.concat([Buffer.from('lat,lon,name\n42.5,1.5,'), Buffer.from(hex, 'hex')]);
  expect((await stopsOf(bytes))[0].name).toBe(name);
  expect(await questionOf('encoding', bytes)).toMatchObject({ value: encoding, answered: false });
  expect((await stopsOf(bytes, { encoding: 'macintosh' }))[0].name).not.toBe(name);
});

test('bytes that are as good Chinese as Korean need an answer, unless a header gives one', async () => {
  const list = (header) =>
    Buffer.concat([
      Buffer.from('lat,lon,'),
      header,
      Buffer.from('\n39.9,116.4,'),
      Buffer.from('b1b1bea9', 'hex'),
    ]);
  const plain = list(Buffer.from('name'));
  const question = await questionOf('encoding', plain);
  expect([question.value, question.text]).toEqual([undefined, expect.stringMatching(/北京.*굇쑴/)]);
  expect((await stopsOf(plain, { encoding: 'gb18030' }))[0].name).toBe('北京');
  expect(await questionOf('encoding', list(Buffer.from('c3fbb3c6', 'hex')))).toMatchObject({
    value: 'gb18030',
  });
  expect(await questionOf('encoding', list(Buffer.from('c0ccb8a7', 'hex')))).toMatchObject({
    value: 'euc-kr',
  });
});

test('one legacy byte does not spoil the rest of a UTF-8 file', async () => {
  const bytes = Buffer.concat([
    Buffer.from('lat,lon,name\n42.5,1.5,Julià Lòria Caf'),
    Buffer.of(0xe9),
  ]);
  expect((await stopsOf(bytes))[0].name).toBe('Julià Lòria Café');
});

test('a messy file gives its depot, its stops, and the row that cannot be read', async () => {
  const { scenario, problems, notes, questions } = await read(fixture('messy.csv'));
  expect(scenario.depots).toEqual([{ id: 'Dépôt', name: 'Dépôt', lat: 42.5361, lon: 1.5828 }]);
  expect(scenario.stops.map(({ weight }) => weight)).toEqual([1200, 850, 430]);
  expect(scenario.stops[0]).toMatchObject({
    lat: expect.closeTo(42.5561, 4),
    notes: 'Pont fragile',
  });
  expect(problems).toEqual([
    {
      row: 8,
      label: 'Arinsal',
      cause: expect.stringMatching(/^The latitude must be between -90 and 90, but is 95/),
    },
  ]);
  expect(notes).toEqual(['Row 9 holds totals and was skipped.']);
  expect(questions).toMatchObject([{ field: 'weight', value: 'Ménages' }]);
});

test.each([
  ['v9,Bad,42.5,,1', '“lon” is missing'],
  ['v9,Bad,,,1', 'There is no position'],
  ['v9,Bad,42.5 E,1.5,1', 'must be north or south'],
  ['v9,Bad,42,5,1,5,1', 'more cells than the header'],
])('the row %s is listed by cause, and the rest come in', async (row, cause) => {
  const { scenario, problems } = await read(`${CLEAN}\n\n${row}`);
  expect(scenario.stops).toEqual(VALLEY);
  expect(problems).toEqual([{ row: 6, label: 'Bad', cause: expect.stringContaining(cause) }]);
});

test.each(['"Ordino', '"Old" Ordino'])('the stray quotes of %s swallow no rows', async (name) => {
  expect((await stopsOf(CLEAN.replace('Ordino', name))).map((stop) => stop.name)).toEqual([
    name,
    'Sant Julià',
    'Canillo',
  ]);
});

test('degrees, minutes, seconds and hemisphere may each have a column', async () => {
  const stops = await stopsOf(
    'lat_deg,lat_min,lat_sec,N/S,lon_deg,lon_min,size\n19,49,12,S,34,45,E',
  );
  expect(stops).toMatchObject([{ lat: expect.closeTo(-19.82, 9), lon: 34.75 }]);
});

test('a repeated id is reported, and both stops come in', async () => {
  const { scenario, problems } = await read(CLEAN.replace('v3', 'v1'));
  expect(scenario.stops.map(({ id }) => id)).toEqual(['v1', 'v2', 'v1 2']);
  expect(problems).toMatchObject([
    { row: 4, cause: expect.stringContaining('id “v1” is already used in row 2') },
  ]);
});

test('a filling station called Total is a stop, and a row of sums is not', async () => {
  const stops = await stopsOf(
    'name,lat,lon\nA,10.1,1.1\nTotal,10.2,1.2\nB,10.3,1.3\nTotal,30.6,3.6',
  );
  expect(stops.map(({ name }) => name)).toEqual(['A', 'Total', 'B']);
});

test('pasted rows without a header are read by their values, and say so', async () => {
  const { scenario, questions } = await read(
    'Ordino\t42.5562\t1.5332\t3\nCanillo\t42.5676\t1.5976\t5',
  );
  expect(scenario.stops[0]).toEqual({
    id: 'Ordino',
    name: 'Ordino',
    lat: 42.5562,
    lon: 1.5332,
    weight: 3,
  });
  expect(questions.map(({ field }) => field)).toEqual(['lat', 'weight']);
});

test('every field of a stop has a column', async () => {
  const { scenario } = await read(
    [
      'id;x;y;weight;Service time (h);demand;opensAt;dueBy;curve;order;order weight;pin;pin position;notes',
      'a;1;2;3;0,5;12 boxes;10;90;decay 90;o1;7;van;1;Ring first',
      'b;3;4;;1:15;3 boxes;;;"0:0; 60:0; 120:100";o1;;;;',
    ].join('\n'),
  );
  expect(scenario.stops).toEqual([
    {
      id: 'a',
      x: 1,
      y: 2,
      weight: 3,
      serviceMinutes: 30,
      demand: 12,
      opensAt: 10,
      dueBy: 90,
      curve: { type: 'decay', halfLifeMinutes: 90 },
      order: 'o1',
      pin: { vehicle: 'van', position: 1 },
      notes: 'Ring first',
    },
    {
      id: 'b',
      x: 3,
      y: 4,
      weight: 1,
      serviceMinutes: 75,
      demand: 3,
      order: 'o1',
      curve: {
        type: 'piecewise',
        points: [
          [0, 0],
          [60, 0],
          [120, 100],
        ],
      },
    },
  ]);
  expect(scenario.orders).toEqual([{ id: 'o1', weight: 7 }]);
});

test('look-alike headers do not become rules', async () => {
  const stops = await stopsOf(
    'order,name,x,y,PIN,priority,Weight (kg)\n1,A,1,2,560001,3,40\n2,B,3,4,560002,5,60',
  );
  expect(stops[0]).toEqual({
    id: 'A',
    name: 'A',
    x: 1,
    y: 2,
    weight: 3,
    demand: 40,
    details: { order: '1', PIN: '560001' },
  });
});

describe('windows', () => {
  const windowsOf = async (header, rows, choices = {}, target = {}) => {
    const { scenario } = await read(
      [`x,y,${header}`, ...rows.map((row, i) => `${i},1,${row}`)].join('\n'),
      choices,
      target,
    );
    return [
      scenario.startDate,
      scenario.startTime,
      ...scenario.stops.map(({ opensAt, dueBy }) => [opensAt, dueBy]),
    ];
  };

  test('clock times count from 08:00, or from an earlier opening', async () => {
    expect(await windowsOf('opens,due', ['9:00,5 pm', '22:00,02:00'])).toEqual([
      undefined,
      '08:00',
      [60, 540],
      [840, 1080],
    ]);
    expect(await windowsOf('Time window', ['06:30-07:00'])).toEqual([undefined, '06:30', [0, 30]]);
  });

  test('date-times set the date, and differing zones are brought together', async () => {
    const rows = ['2026-03-22T09:00+02:00,2026-03-22T09:00Z', ',2026-03-23'];
    expect(await windowsOf('Open_From,Open_To', rows)).toEqual([
      '2026-03-22',
      '08:00',
      [60, 180],
      [undefined, 2400],
    ]);
  });

  test('a start that the planner or the open scenario gives is kept', async () => {
    const expected = [undefined, '10:00', [0, 120]];
    expect(await windowsOf('opens,due', ['9:00,12:00'], { start: '10:00' })).toEqual(expected);
    expect(await windowsOf('opens,due', ['9:00,12:00'], {}, { startTime: '10:00' })).toEqual(
      expected,
    );
  });

  test('dates that could be read two ways need an answer', async () => {
    const rows = ['03/04/2026 09:00', '04/04/2026 09:00'];
    expect(
      (await questionOf('dateOrder', `x,y,due\n1,1,${rows[0]}\n2,2,${rows[1]}`)).value,
    ).toBeUndefined();
    expect((await windowsOf('due', rows, { dateOrder: 'mdy' }))[0]).toBe('2026-03-04');
    expect((await windowsOf('due', rows, { dateOrder: 'dmy' }))[0]).toBe('2026-04-03');
  });
});
