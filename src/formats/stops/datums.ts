// The figures are from the EPSG Dataset v10.076 (© IOGP), and the second spellings of names are Esri's.

/** A run of EPSG codes for UTM on a datum: first code, first zone, last zone, hemisphere. */
type UtmRun = [code: number, from: number, to: number, side: 'N' | 'S'];

/** Radius in metres, and inverse flattening. */
const ELLIPSOIDS = {
  clarke1880: [6378249.145, 293.465],
  clarke1880Arc: [6378249.145, 293.4663077],
  clarke1880Ign: [6378249.2, 293.4660213],
  clarke1866: [6378206.4, 294.9786982],
  krassowsky1940: [6378245, 298.3],
  helmert1906: [6378200, 298.3],
  international1924: [6378388, 297],
  grs1967: [6378160, 298.25],
  australian: [6378160, 298.25],
  everest1937: [6377276.345, 300.8017],
  everest1962: [6377301.243, 300.8017255],
  everest1975: [6377299.151, 300.8017255],
  everestModified: [6377304.063, 300.8017],
  bessel1841: [6377397.155, 299.1528128],
};

/** `shift` is to WGS 84, as PROJ's `towgs84` takes it. */
type Datum = [
  code: number,
  names: string,
  ellipsoid: keyof typeof ELLIPSOIDS,
  shift: string,
  ...utm: UtmRun[],
];

// Of a datum's shifts, this is the one for the widest area in which it is used. proj4 has a table
// too, but takes the most exact, which may be for one oil field and lie 100 m off elsewhere.
// prettier-ignore
const DATUMS: Datum[] = [
  [4210, 'Arc 1960', 'clarke1880', '-160,-6,-302', [21035, 35, 37, 'S'], [21095, 35, 37, 'N']],
  [4209, 'Arc 1950', 'clarke1880Arc', '-143,-90,-294', [20934, 34, 36, 'S']],
  [4201, 'Adindan', 'clarke1880', '-166,-15,204', [20135, 35, 38, 'N']],
  [4263, 'Minna', 'clarke1880', '-92,-93,122', [26331, 31, 32, 'N']],
  [4222, 'Cape', 'clarke1880Arc', '-136,-108,-292', [22234, 34, 35, 'S']],
  [4220, 'Camacupa 1948, Camacupa', 'clarke1880', '-41.8,-342.2,-228.2', [22032, 32, 33, 'S']],
  [4250, 'Leigon', 'clarke1880', '-130,29,364'],
  [4251, 'Liberia 1964', 'clarke1880', '-90,40,88'],
  [4143, 'Abidjan 1987', 'clarke1880', '-124.76,53,466.79', [2041, 30, 30, 'N'], [2043, 29, 29, 'N']],
  [4307, 'Nord Sahara 1959', 'clarke1880', '-209.3622,-87.8162,404.6198,0.0046,3.4784,0.5805,-1.4547', [30729, 29, 32, 'N']],
  [4261, 'Merchich', 'clarke1880Ign', '31,146,47'],
  [4282, 'Congo 1960 Pointe Noire, Pointe Noire', 'clarke1880Ign', '-148,51,-291', [28232, 32, 32, 'S']],
  [4227, 'Deir ez Zor', 'clarke1880Ign', '-190.421,8.532,238.69'],
  [4127, 'Tete', 'clarke1866', '-80,-100,-228', [2736, 36, 37, 'S']],
  [4253, 'Luzon 1911', 'clarke1866', '-133,-77,-51'],
  [4267, 'North American Datum 1927, North American 1927', 'clarke1866', '-8,160,176', [3370, 59, 60, 'N'], [26701, 1, 22, 'N']],
  [4205, 'Afgooye', 'krassowsky1940', '-43,-163,45', [20538, 38, 39, 'N']],
  [4284, 'Pulkovo 1942', 'krassowsky1940', '25,-141,-78.5,0,0.35,0.736,0'],
  [4214, 'Beijing 1954', 'krassowsky1940', '15.8,-154.4,-82.3'],
  [4147, 'Hanoi 1972', 'krassowsky1940', '-17.51,-108.32,-62.39'],
  [4229, 'Egypt 1907', 'helmert1906', '-130,110,-13'],
  [4297, 'Tananarive 1925', 'international1924', '-198.383,-240.517,-107.909', [29738, 38, 39, 'S']],
  [4230, 'European Datum 1950, European 1950', 'international1924', '-87,-98,-121', [23028, 28, 38, 'N']],
  [4204, 'Ain el Abd 1970', 'international1924', '-143,-236,7', [20436, 36, 40, 'N']],
  [4248, 'Provisional South American Datum 1956, Provisional S American 1956', 'international1924', '-288,175,-376', [24817, 17, 21, 'N'], [24877, 17, 22, 'S']],
  [4218, 'Bogota 1975, Bogota', 'international1924', '307,304,-318', [21818, 18, 18, 'N']],
  [4221, 'Campo Inchauspe', 'international1924', '-148,136,90', [2315, 19, 20, 'S']],
  [4225, 'Corrego Alegre 1970 72, Corrego Alegre', 'international1924', '-205.57,168.77,-4.12', [22521, 21, 25, 'S']],
  [4618, 'South American Datum 1969, South American 1969', 'grs1967', '-57,1,-41', [5463, 17, 17, 'N'], [29168, 18, 22, 'N'], [29187, 17, 25, 'S']],
  [4202, 'Australian Geodetic Datum 1966, Australian 1966', 'australian', '-127.8,-52.3,152.9', [20249, 49, 58, 'S']],
  [4203, 'Australian Geodetic Datum 1984, Australian 1984', 'australian', '-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191', [20349, 49, 56, 'S']],
  [4131, 'Indian 1960', 'everest1937', '198,881,317', [3148, 48, 49, 'N']],
  [4239, 'Indian 1954', 'everest1937', '217,823,299', [23946, 46, 48, 'N']],
  [4240, 'Indian 1975', 'everest1937', '209,818,290', [24047, 47, 48, 'N']],
  [4244, 'Kandawala', 'everest1937', '-97,787,86'],
  [4682, 'Gulshan 303', 'everest1937', '283.729,735.942,261.143'],
  [6207, 'Nepal 1981, Nepal Nagarkot', 'everest1937', '293.17,726.18,245.36'],
  [4145, 'Kalianpur 1962', 'everest1962', '283,682,231', [24311, 41, 43, 'N']],
  [4146, 'Kalianpur 1975', 'everest1975', '295,736,257', [24342, 42, 47, 'N']],
  [4245, 'Kertau 1968, Kertau', 'everestModified', '-11,851,5', [24547, 47, 48, 'N']],
  [4211, 'Batavia', 'bessel1841', '-377,681,-50', [21148, 48, 50, 'S']],
  [4301, 'Tokyo', 'bessel1841', '-146.414,507.337,680.507', [3092, 51, 55, 'N']],
  [4314, 'Deutsches Hauptdreiecksnetz', 'bessel1841', '598.1,73.7,418.2,0.202,0.045,-2.455,6.7'],
  [4289, 'Amersfoort', 'bessel1841', '565.4171,50.3319,465.5524,-0.399,0.344,-1.8774,4.0725'],
  [4313, 'Reseau National Belge 1972, Belge 1972', 'international1924', '-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747'],
  [4275, 'Nouvelle Triangulation Francaise, NTF', 'clarke1880Ign', '-168,-60,320'],
  [4265, 'Monte Mario', 'international1924', '-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68'],
];

/** The shift of the datum that WKT calls `D_Arc_1960` or `Arc 1960`. */
export function datumShiftOf(name: string): string | undefined {
  const plain = name
    .replace(/^D_/, '')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();
  return DATUMS.find(([, names]) => names.toLowerCase().split(', ').includes(plain))?.[3];
}

/** The PROJ definition for the EPSG code of a local datum, or of a UTM zone on one. */
export function localDefinition(code: number): string | undefined {
  for (const [datum, , ellipsoid, shift, ...runs] of DATUMS) {
    const [radius, flattening] = ELLIPSOIDS[ellipsoid];
    const base = `+a=${radius} +rf=${flattening} +towgs84=${shift}`;
    if (code === datum) return `+proj=longlat ${base}`;
    const run = runs.find(([first, from, to]) => code >= first && code <= first + to - from);
    if (run)
      return `+proj=utm +zone=${run[1] + code - run[0]}${run[3] === 'S' ? ' +south' : ''} ${base}`;
  }
  return undefined;
}
