import { foldWords, Phrases } from '../columns/phrases';
import { MODES, type Mode } from '../../model/modes';

// Words in cells, in English, French, Spanish and Portuguese, and some in German and Arabic.

function lookUp<Value>(table: [Value, string][]): (text: string) => Value | undefined {
  const entries = table.map(([value, words]) => ({ value, phrases: new Phrases(words) }));
  return (text) => {
    const words = foldWords(text.toLowerCase());
    return entries.find(({ phrases }) => phrases.isIn(words))?.value;
  };
}

/** Each step doubles. Longer phrases stand first, as they hold the shorter ones. */
export const severityOf = lookUp([
  [0.5, 'very low, lowest, minimal, très faible, très basse, muy baja, muy bajo, muito baixa'],
  [1, 'not urgent, non urgent, no urgente, not critical'],
  [
    6,
    'very high, highest, très haute, très élevée, très élevé, muy alta, muy alto, muito alta, sehr hoch',
  ],
  [
    8,
    `critical, urgent, emergency, extreme, catastrophic, immediate, red, critique, crítica, crítico, urgente,
    extrema, rouge, rojo, kritisch, حرج, حرجة, عاجل`,
  ],
  [
    4,
    'high, severe, major, orange, haute, haut, élevée, élevé, grave, alta, alto, hoch, عالي, عالية, مرتفع',
  ],
  [
    2,
    `medium, med, moderate, normal, standard, average, yellow, amber, moyenne, moyen, modérée, normale, media,
    medio, moderada, mittel, متوسط, متوسطة`,
  ],
  [
    1,
    'low, minor, routine, green, basse, bas, faible, baja, bajo, leve, baixa, baixo, niedrig, منخفض, منخفضة',
  ],
]);

export type Temperature = 'chilled' | 'frozen' | 'ambient';

export const temperatureOf = lookUp<Temperature>([
  [
    'ambient',
    'ambient, dry, room, not chilled, non chilled, unchilled, ambiant, ambiante, sec, ambiente, seco, trocken',
  ],
  ['frozen', 'frozen, freezer, surgelé, surgelés, congelé, congelado, congelados, tiefkühl, مجمد'],
  [
    'chilled',
    `chilled, chill, cold, cool, fresh, refrigerated, fridge, frais, réfrigéré, froid, refrigerado, frío, fresco,
    gekühlt, مبرد`,
  ],
]);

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

/** The place in a ranking that `2`, `P2`, `2nd` or `B` gives. */
export function parseRank(text: string): number | null {
  const number = /^(?:p|prio|priority|#)? ?(\d{1,5})(?:\.0|st|nd|rd|th)?$/i.exec(text)?.[1];
  if (number) return Number(number);
  return /^[A-E]$/.test(text) ? 'ABCDE'.indexOf(text) + 1 : null;
}
