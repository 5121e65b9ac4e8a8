// Words of addresses, as `fold` gives them. In each line, all stand for the first.

function synonyms(lines: string[]): Map<string, string> {
  return new Map(
    lines.flatMap((line) => line.split(' ').map((word, _, [first]) => [word, first] as const)),
  );
}

/** People leave these out, shorten them and translate them. */
export const STREET_TYPES = synonyms([
  'street str carrer calle cl cll c rue rua r شارع',
  'avenue av ave avd avda avgda avinguda avenida جادة',
  'road rd route rte carretera ctra crta carr estrada طريق',
  'square sq place pl placa plaza pza plz praca piazza ساحة ميدان',
  'boulevard bd blvd boul bulevar',
  'path cami camino cno chemin ch',
  'promenade passeig paseo pg pso',
  'passage passatge pasaje ptge pje',
  'crossing travessia travesia travessa trav',
  'estate urbanitzacio urbanizacion urb',
  'lane ln',
  'drive',
  'court ct',
  'crescent cres',
  'terrace ter',
  'highway hwy',
  'impasse imp',
]);

/** Street types at the end of a name, and titles anywhere else. */
export const TYPES_AT_END = new Map([
  ['st', 'street'],
  ['dr', 'drive'],
]);

export const SHORT_WORDS = synonyms([
  'st saint sainte ste sant santa sta san santo sto sint sao',
  'dr doctor docteur dokter doutor',
  'prof professor professeur profesor',
  'gen general gral',
  'pres president presidente',
  'burg burgemeester',
  'mn mossen',
  'mt mount mont',
  'ft fort',
  'n north',
  's south',
  'e east',
  'w west',
]);

/** In languages that join the street's type to its name. */
export const SHORT_ENDINGS: [ending: string, short: string][] = [
  ['straat', 'str'],
  ['strasse', 'str'],
  ['laan', 'ln'],
  ['plein', 'pl'],
  ['platz', 'pl'],
  ['katu', 'k'],
  ['gatan', 'g'],
  ['vagen', 'v'],
];

export const PARTICLES = new Set(
  'al d da das de del dels den der des di do dos du el els het l la las le les los of the van'.split(
    ' ',
  ),
);

/** What follows one of these says where in the building, and is no house number. */
export const UNIT_WORDS = new Set(
  'apartment apt appt etage flat floor local pis piso planta porta puerta room suite unit'.split(
    ' ',
  ),
);

/** These may stand around a house number. */
export const NUMBER_WORDS = new Set('no nr num number numero bis km رقم'.split(' '));
