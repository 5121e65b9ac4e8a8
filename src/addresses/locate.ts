import { metresBetween } from '../travel/roads/geometry';
import type { AddressBook, LandmarkEntry, LocalityEntry, Site, StreetEntry } from './address-book';
import { betweenNeighbours, housesNumbered, housesOn } from './house-numbers';
import { certain, doubtful, type AddressMatch, type AddressCandidate } from './match';
import { Difference } from './mentions';
import type { Interpretation } from './interpretation';
import { clustersOf, Fit, fitOf, labelInTown, middleOf } from './sites';

// From one interpretation of a query to its position.

/** Answers that are closer together than this are one answer. */
export const SAME_METRES: Record<AddressCandidate['located'], number> = {
  house: 120,
  street: 800,
  place: 1500,
};
/** A street runs on over the border of its town. */
const OVER_BORDER_METRES = 1000;
/** Stretches of one name that are further apart are offered apart. */
const STRETCH_METRES = 2000;

function candidateAt(
  site: Site,
  name: string,
  located: AddressCandidate['located'],
  book: AddressBook,
): AddressCandidate {
  return { label: labelInTown(name, site, book), lon: site.point[0], lat: site.point[1], located };
}

export function locate(interpretation: Interpretation, book: AddressBook): AddressMatch {
  const { entry } = interpretation.subject;
  if (entry.kind === 'street') return onStreet(entry, interpretation, book);
  return entry.kind === 'landmark'
    ? atLandmark(entry, interpretation, book)
    : atLocality(entry, interpretation, book);
}

function onStreet(
  street: StreetEntry,
  interpretation: Interpretation,
  book: AddressBook,
): AddressMatch {
  const houses = housesOn(street);
  const sites: Site[] = [...houses, ...street.points.map((point) => ({ point }))];
  const fitAt = (site: Site): number => fitOf(site, interpretation, book);
  const { fit, best: inTown } = bestFitting(sites, fitAt);
  const numbered = housesNumbered(houses, interpretation.number).filter(
    (house) =>
      fitAt(house) === fit ||
      (fitAt(house) < Fit.elsewhere && isNear(house, inTown, OVER_BORDER_METRES)),
  );

  const { subject, number, unknown, muddled } = interpretation;
  const isOther = isUnlike(interpretation) || muddled;
  if (numbered.length > 0) {
    const candidates = clustersOf(bestFitting(numbered, fitAt).best, SAME_METRES.house)
      .map(middleOf)
      .map((at) =>
        candidateAt(at, `${street.name} ${at.number}`, at.rough ? 'street' : 'house', book),
      );
    // A province or a firm's name may be unknown, if the town or the postcode bears the house out.
    if (fit === Fit.elsewhere) return doubtful('other-town', candidates);
    if (isOther) return doubtful('spelling', candidates);
    if (unknown.length > 0 && fit > Fit.town) return doubtful('other-town', candidates);
    return candidates.length > 1 ? doubtful('several', candidates) : certain(candidates[0]);
  }

  const stretches = clustersOf(inTown, STRETCH_METRES);
  const ownHouses = new Set(inTown);
  const between =
    number.length > 0 && stretches.length === 1
      ? betweenNeighbours(
          houses.filter((house) => ownHouses.has(house)),
          Number(number[0]),
        )
      : null;
  const middles = between ? [between] : stretches.map(middleOf);
  const candidates = middles.map((site) => candidateAt(site, street.name, 'street', book));
  if (fit === Fit.elsewhere) return doubtful('other-town', candidates);
  // A house of that number bears a slip out. Without one, the street may not be on the map at all.
  const isUnsure =
    isOther || unknown.length > 0 || (subject.difference >= Difference.slip && number.length > 0);
  if (isUnsure) return doubtful('spelling', candidates);
  const isShort = inTown.every((site) => isNear(site, middles, SAME_METRES.street / 2));
  if (between || (stretches.length === 1 && isShort)) return certain(candidates[0]);
  return doubtful('no-number', candidates);
}

function atLandmark(
  landmark: LandmarkEntry,
  interpretation: Interpretation,
  book: AddressBook,
): AddressMatch {
  const candidate = candidateAt(landmark, landmark.name, landmark.wide ? 'place' : 'house', book);
  const isOnStreet = interpretation.streets.some(
    (street) =>
      street.kind === 'street' &&
      isNear(
        landmark,
        [...housesOn(street), ...street.points.map((point) => ({ point }))],
        SAME_METRES.house * 2,
      ),
  );
  if (fitOf(landmark, interpretation, book) === Fit.elsewhere)
    return doubtful('other-town', [candidate]);
  const hasAddress = interpretation.streets.length > 0 || interpretation.number.length > 0;
  const isOther =
    isUnlike(interpretation) || interpretation.unknown.length > 0 || (hasAddress && !isOnStreet);
  return isOther ? doubtful('spelling', [candidate]) : certain(candidate);
}

function atLocality(
  locality: LocalityEntry,
  interpretation: Interpretation,
  book: AddressBook,
): AddressMatch {
  const [lon, lat] = locality.point;
  const candidate: AddressCandidate = { label: locality.name, lon, lat, located: 'place' };
  if (interpretation.unknown.length > 0 || interpretation.number.length > 0) {
    return doubtful('no-street', [candidate]);
  }
  if (isUnlike(interpretation)) return doubtful('spelling', [candidate]);
  const isElsewhere = fitOf(locality, interpretation, book) === Fit.elsewhere;
  return isElsewhere ? doubtful('other-town', [candidate]) : certain(candidate);
}

const isUnlike = ({ subject }: Interpretation): boolean => subject.difference >= Difference.other;

function bestFitting<Kind>(
  sites: Kind[],
  fitAt: (site: Kind) => number,
): { fit: number; best: Kind[] } {
  const fits = sites.map(fitAt);
  const fit = fits.reduce((a, b) => Math.min(a, b), Fit.elsewhere);
  return { fit, best: sites.filter((_, i) => fits[i] === fit) };
}

function isNear({ point }: Site, others: Site[], metres: number): boolean {
  return others.some((other) => metresBetween(point, other.point) <= metres);
}
