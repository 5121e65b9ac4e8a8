import { foldWords, Phrases } from '../columns/phrases';
import { MODES, type Mode } from '../../model/modes';

// Words in cells, in English, French, Spanish and Portuguese, and some in other languages.

function lookUp<Value>(table: [Value, string][]): (text: string) => Value | undefined {
  const entries = table.map(([value, words]) => ({ value, phrases: new Phrases(words) }));
  return (text) => {
    const words = foldWords(text.toLowerCase());
    return entries.find(({ phrases }) => phrases.isIn(words))?.value;
  };
}

/** Each step doubles. Longer phrases stand first, as they hold the shorter ones. */
const severityInWords = lookUp([
  [0.5, 'very low, lowest, minimal, très faible, très basse, muy baja, muy bajo, muito baixa'],
  [1, 'not urgent, non urgent, no urgente, not critical'],
  [
    6,
    'very high, highest, très haute, très élevée, très élevé, muy alta, muy alto, muito alta, sehr hoch, очень высокий',
  ],
  [
    8,
    `critical, urgent, emergency, extreme, catastrophic, immediate, red, critique, crítica, crítico, urgente,
    extrema, rouge, rojo, kritisch, dringend, spoed, asap, критический, срочно, acil, darurat, حرج, حرجة, عاجل,
    紧急, 緊急`,
  ],
  [
    4,
    `high, severe, major, orange, haute, haut, élevée, élevé, grave, alta, alto, hoch, hoog, wysoki, высокий, высокая,
    yüksek, tinggi, عالي, عالية, مرتفع, 高, 높음`,
  ],
  [
    2,
    `medium, med, moderate, normal, standard, average, yellow, amber, moyenne, moyen, modérée, normale, media,
    medio, moderada, mittel, middel, gemiddeld, normaal, średni, средний, средняя, orta, sedang, متوسط, متوسطة, 中, 보통`,
  ],
  [
    1,
    `low, minor, routine, green, basse, bas, faible, baja, bajo, leve, baixa, baixo, bassa, basso, niedrig, gering,
    laag, niski, низкий, низкая, düşük, rendah, منخفض, منخفضة, 低, 낮음`,
  ],
]);

const INITIALS = new Map([
  ['H', 'high'],
  ['M', 'medium'],
  ['L', 'low'],
]);

/** From a word, its initial, or a number of stars. */
export function severityOf(text: string): number | undefined {
  if (/^[*★!]{1,5}$/.test(text)) return text.length;
  return severityInWords(INITIALS.get(text) ?? text);
}

export type Temperature = 'chilled' | 'frozen' | 'ambient';

const temperatureInWords = lookUp<Temperature>([
  [
    'ambient',
    'ambient, dry, room, not chilled, non chilled, unchilled, ambiant, ambiante, sec, ambiente, seco, trocken, ungekühlt, droog, ongekoeld, secco',
  ],
  [
    'frozen',
    'frozen, freezer, surgelé, surgelés, congelé, congelado, congelados, tiefkühl, tk, diepvries, surgelato, مجمد',
  ],
  [
    'chilled',
    `chilled, chill, cold, cool, fresh, refrigerated, fridge, frais, réfrigéré, froid, refrigerado, frío, fresco,
    gekühlt, kühl, gekoeld, refrigerato, مبرد`,
  ],
]);

/** In °C. Vaccines and fresh food are kept at up to 8. */
const [WARMEST_FROZEN, WARMEST_CHILLED] = [-10, 8];

/** From a word, or from degrees as goods are labelled: `2-8 °C`, `-18°C`. */
export function temperatureOf(text: string): Temperature | undefined {
  // One figure above freezing may as well be the weather.
  const degrees = /^(-[12]\d(?= ?°)|[+-]?\d\d?(?= ?(-|–|to) ?[+-]?\d)).{0,8}°C$/i.exec(text)?.[1];
  if (degrees === undefined) return temperatureInWords(text);
  if (Number(degrees) <= WARMEST_FROZEN) return 'frozen';
  return Number(degrees) <= WARMEST_CHILLED ? 'chilled' : 'ambient';
}

const EQUIPMENT = new Phrases(
  'tail lift, taillift, liftgate, crane, forklift, tanker, escort, hazmat, hayon, grue, grúa',
);

/** Tells a vehicle's equipment from the needs of people, such as water and shelter. */
export function isEquipment(word: string): boolean {
  return EQUIPMENT.isIn(foldWords(word)) || /^(chilled|frozen|refrigerated)$/i.test(word);
}

/** What a stop is reached by when nothing is said. */
const USUAL_MODES = MODES.filter((mode) => mode !== 'boat');

const modesOf = lookUp<Mode[]>([
  [['4wd'], '4x4, 4×4, 4wd, four wheel, jeep, off road, tout terrain, todoterreno'],
  [
    ['boat'],
    'boat, barge, canoe, river, sea, water, bateau, pirogue, barco, bote, lancha, canoa, قارب',
  ],
  [['helicopter'], 'helicopter, heli, air, hélicoptère, hélico, helicóptero, مروحية'],
  [['foot'], 'foot, walk, walking, porter, porters, pied, pie, pé'],
  [['motorbike'], 'motorbike, motorcycle, moto, motocicleta'],
  [['truck'], 'truck, lorry, camion, camião, caminhão, شاحنة'],
  [['van'], 'van, camionnette, furgoneta'],
  [['van', '4wd', 'motorbike'], 'car, voiture, coche, carro'],
  [USUAL_MODES, 'road, paved, any, all, route, carretera, estrada, طريق'],
]);

/** `chilled; crane`, or `road or boat`. */
export function splitList(text: string): string[] {
  return text
    .split(/[,;/|+]| (?:or|and|ou|et|o|y) /i)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** The modes that `boat only` or `4x4, foot` allow. Null for other text, and for `no road`. */
export function parseAccess(text: string): Mode[] | null {
  if (/\b(no|not|non|pas|sin|sem|cut|closed|blocked|except)\b/i.test(text)) return null;
  const parts = splitList(text).map(modesOf);
  if (parts.length === 0 || parts.includes(undefined)) return null;
  return MODES.filter((mode) => parts.some((modes) => modes!.includes(mode)));
}

export function isUsualAccess(modes: Mode[]): boolean {
  return modes.join() === USUAL_MODES.join();
}

const RANK =
  /^(?:p|prio|priority|rank|tier|level|phase|cat|class|niveau|nivel|#)? ?(\d{1,5})(?:\.0|st|nd|rd|th|er|e)?$/i;
const RANKINGS = [
  ['A', 'B', 'C', 'D', 'E'],
  ['I', 'II', 'III', 'IV', 'V'],
];

/** The place in a ranking that `2`, `P2`, `Tier 2`, `2nd`, `II` or `B` gives. */
export function parseRank(text: string): number | null {
  const number = RANK.exec(text)?.[1];
  if (number) return Number(number);
  return RANKINGS.map((ranks) => ranks.indexOf(text) + 1).find(Boolean) ?? null;
}
