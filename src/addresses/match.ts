import { t } from '../messages';

export interface AddressQuery {
  /** Every part of the address, in any order, with commas between cells. */
  address?: string;
  /** Tried as a shop, facility or village where the address alone does not lead to a house. */
  name?: string;
}

export interface AddressCandidate {
  label: string;
  lon: number;
  lat: number;
  /** How exact the position is. */
  located: 'house' | 'street' | 'place';
}

export type Doubt =
  'several' | 'no-number' | 'no-street' | 'other-town' | 'spelling' | 'far' | 'nothing';

export interface AddressMatch {
  /** Set only when there is no doubt. */
  found: AddressCandidate | null;
  /** The likeliest first. */
  candidates: AddressCandidate[];
  doubt?: Doubt;
}

export const MOST_CANDIDATES = 6;

export const certain = (found: AddressCandidate): AddressMatch => ({ found, candidates: [found] });

export function doubtful(doubt: Doubt, candidates: AddressCandidate[] = []): AddressMatch {
  return { found: null, candidates: candidates.slice(0, MOST_CANDIDATES), doubt };
}

const DOUBTS: Record<Doubt, () => string> = {
  several: () => t('It could be in more than one place.'),
  'no-number': () => t('The map has this street, but does not say where on it the house is.'),
  'no-street': () => t('The map has the town or village, but not the rest of the address.'),
  'other-town': () => t('The map has this name, but not in that town.'),
  spelling: () => t('The map has a name like this, but it is not the same.'),
  far: () => t('Only the list of the world’s towns has this name. It may be another town.'),
  nothing: () => t('The map has nothing by this name.'),
};

/** Why a row was not found for certain, as a sentence. */
export const doubtText = ({ doubt }: AddressMatch): string => (doubt ? DOUBTS[doubt]() : '');

const EXACTNESS: Record<AddressCandidate['located'], () => string> = {
  house: () => t('At the building'),
  street: () => t('Somewhere on the street'),
  place: () => t('Middle of the place'),
};

export const locatedText = (located: AddressCandidate['located']): string => EXACTNESS[located]();
