// How the search anneals for the time being. The host decides.

/** The worsening that is typically accepted, and what an ordinary leg causes: both in money. */
export let temperature: f64 = 0;
export let legPrice: f64 = 0;
/** The share of the time for which each limit should be broken. */
export let strain: f64 = 0;
/** The share by which a price of excess may change at a time. */
export let pace: f64 = 0;

export function setClimate(leg: f64, heat: f64, wantedStrain: f64, wantedPace: f64): void {
  legPrice = leg;
  temperature = heat * leg;
  strain = wantedStrain;
  pace = wantedPace;
}
