import { leastBy } from '../model/lists';
import type { Point } from '../model/places';
import { metresBetween } from '../travel/roads/geometry';
import { postcodeKey, type AddressBook, type Site } from './address-book';
import type { Interpretation } from './interpretation';

/** How well a site fits the towns and the postcode of a query, from best to worst. */
export const Fit = { postcode: 0, town: 1, near: 2, elsewhere: 3 } as const;

export function fitOf(site: Site, { towns, postcode }: Interpretation, book: AddressBook): number {
  const fits = towns.map((namesakes) => {
    if (namesakes.some(({ kind, name }) => kind === 'post-town' && name === site.town)) {
      return Fit.town;
    }
    const around = namesakes.filter(
      (town) => town.kind === 'locality' && metresBetween(town.point, site.point) <= town.reach,
    );
    if (around.length > 0) {
      const own = book.settlementAt(site.point);
      return !site.town && own && around.includes(own) ? Fit.town : Fit.near;
    }
    // Of a town that only houses name, nothing tells whether this site is in it.
    const isUnmapped = namesakes.every(({ kind }) => kind === 'post-town');
    return isUnmapped && !site.town ? Fit.near : Fit.elsewhere;
  });
  if (postcode && site.postcode && postcodeKey(site.postcode) === postcode) return Fit.postcode;
  return fits.includes(Fit.elsewhere) ? Fit.elsewhere : Math.min(Fit.near, ...fits);
}

/** Groups in which each lies within `metres` of the group's first. */
export function clustersOf<Kind extends Site>(sites: Kind[], metres: number): Kind[][] {
  const clusters: Kind[][] = [];
  for (const site of sites) {
    const home = clusters.find(([first]) => metresBetween(first.point, site.point) <= metres);
    if (home) home.push(site);
    else clusters.push([site]);
  }
  return clusters.sort((a, b) => b.length - a.length);
}

/** The one nearest to their mean, which unlike the mean lies on a bent street. */
export function middleOf<Kind extends Site>(sites: Kind[]): Kind {
  const mean = (axis: 0 | 1): number =>
    sites.reduce((sum, { point }) => sum + point[axis], 0) / sites.length;
  const centre: Point = [mean(0), mean(1)];
  return leastBy(sites, ({ point }) => metresBetween(point, centre));
}

/** `name`, and the town that the site is in where that says more. */
export function labelInTown(name: string, site: Site, book: AddressBook): string {
  const town = site.town || book.settlementAt(site.point)?.name;
  return town && town !== name ? `${name}, ${town}` : name;
}
