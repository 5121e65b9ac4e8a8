/** A run of EPSG codes for UTM on a datum: first code, first zone, last zone, hemisphere. */
type UtmRun = [code: number, from: number, to: number, side: 'N' | 'S'];

/** Radius in metres, and inverse flattening. proj4 forgets a named ellipsoid once it is given a datum. */
const ELLIPSOIDS = {
  clrk80: [6378249.145, 293.465],
  clrk80ign: [6378249.2, 293.4660213],
  clrk66: [6378206.4, 294.9786982],
  krass: [6378245, 298.3],
  helmert: [6378200, 298.3],
  intl: [6378388, 297],
  aust_SA: [6378160, 298.25],
  evrst30: [6377276.345, 300.8017],
  evrst48: [6377304.063, 300.8017],
  evrst56: [6377301.243, 300.8017],
  bessel: [6377397.155, 299.1528128],
};

/**
 * Local datums: the EPSG code under which proj4 keeps the shift to WGS 84, the ellipsoid, the names
 * that WKT gives it, and its UTM zones.
 */
const DATUMS: [
  code: number,
  ellipsoid: keyof typeof ELLIPSOIDS,
  names: string,
  ...utm: UtmRun[],
][] = [
  [4210, 'clrk80', 'Arc 1960', [21035, 35, 37, 'S'], [21095, 35, 37, 'N']],
  [4209, 'clrk80', 'Arc 1950', [20934, 34, 36, 'S']],
  [4201, 'clrk80', 'Adindan', [20135, 35, 38, 'N']],
  [4263, 'clrk80', 'Minna', [26331, 31, 32, 'N']],
  [4222, 'clrk80', 'Cape', [22234, 34, 35, 'S']],
  [4220, 'clrk80', 'Camacupa, Camacupa 1948', [22032, 32, 33, 'S']],
  [4250, 'clrk80', 'Leigon'],
  [4251, 'clrk80', 'Liberia 1964'],
  [4143, 'clrk80', 'Abidjan 1987'],
  [4307, 'clrk80', 'Nord Sahara 1959', [30729, 29, 32, 'N']],
  [4261, 'clrk80ign', 'Merchich'],
  [4282, 'clrk80ign', 'Pointe Noire, Congo 1960 Pointe Noire'],
  [4227, 'clrk80ign', 'Deir ez Zor'],
  [4127, 'clrk66', 'Tete', [2736, 36, 37, 'S']],
  [4253, 'clrk66', 'Luzon 1911'],
  [4267, 'clrk66', 'North American 1927, North American Datum 1927', [26701, 1, 22, 'N']],
  [4205, 'krass', 'Afgooye', [20538, 38, 39, 'N']],
  [4284, 'krass', 'Pulkovo 1942'],
  [4214, 'krass', 'Beijing 1954'],
  [4147, 'krass', 'Hanoi 1972'],
  [4229, 'helmert', 'Egypt 1907'],
  [4297, 'intl', 'Tananarive 1925', [29738, 38, 39, 'S']],
  [4230, 'intl', 'European 1950, European Datum 1950', [23028, 28, 38, 'N']],
  [4204, 'intl', 'Ain el Abd 1970', [20436, 36, 40, 'N']],
  [
    4248,
    'intl',
    'Provisional S American 1956, Provisional South American Datum 1956',
    [24817, 17, 21, 'N'],
    [24877, 17, 22, 'S'],
  ],
  [4218, 'intl', 'Bogota, Bogota 1975'],
  [4221, 'intl', 'Campo Inchauspe'],
  [4225, 'intl', 'Corrego Alegre, Corrego Alegre 1970 72'],
  [
    4618,
    'aust_SA',
    'South American 1969, South American Datum 1969',
    [29168, 18, 22, 'N'],
    [29187, 17, 25, 'S'],
  ],
  [4202, 'aust_SA', 'Australian 1966, Australian Geodetic Datum 1966', [20248, 48, 58, 'S']],
  [4203, 'aust_SA', 'Australian 1984, Australian Geodetic Datum 1984', [20348, 48, 58, 'S']],
  [4131, 'evrst30', 'Indian 1960', [3148, 48, 49, 'N']],
  [4239, 'evrst30', 'Indian 1954', [23946, 46, 48, 'N']],
  [4240, 'evrst30', 'Indian 1975', [24047, 47, 48, 'N']],
  [4244, 'evrst30', 'Kandawala'],
  [4682, 'evrst30', 'Gulshan 303'],
  [6207, 'evrst30', 'Nepal 1981, Nepal Nagarkot'],
  [4145, 'evrst56', 'Kalianpur 1962', [24311, 41, 43, 'N']],
  [4146, 'evrst56', 'Kalianpur 1975', [24342, 42, 47, 'N']],
  [4245, 'evrst48', 'Kertau, Kertau 1968', [24547, 47, 48, 'N']],
  [4211, 'bessel', 'Batavia'],
  [4301, 'bessel', 'Tokyo'],
  [4314, 'bessel', 'Deutsches Hauptdreiecksnetz'],
];

/** The code of the datum that WKT calls `D_Arc_1960` or `Arc 1960`. */
export function datumCodeOf(name: string): number | undefined {
  const plain = name
    .replace(/^D_/, '')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();
  return DATUMS.find(([, , names]) => names.toLowerCase().split(', ').includes(plain))?.[0];
}

/** The PROJ definition for the EPSG code of a local datum, or of a UTM zone on one. */
export function localDefinition(code: number): string | undefined {
  for (const [datum, ellipsoid, , ...runs] of DATUMS) {
    const [radius, flattening] = ELLIPSOIDS[ellipsoid];
    const base = `+a=${radius} +rf=${flattening} +datum=EPSG_${datum}`;
    if (code === datum) return `+proj=longlat ${base}`;
    const run = runs.find(([first, from, to]) => code >= first && code <= first + to - from);
    if (run)
      return `+proj=utm +zone=${run[1] + code - run[0]}${run[3] === 'S' ? ' +south' : ''} ${base}`;
  }
  return undefined;
}
