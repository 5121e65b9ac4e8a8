export const EARTH_RADIUS_KM = 6371.0088;
export const KM_PER_MILE = 1.609344;
