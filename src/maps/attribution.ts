export const OSM_ATTRIBUTION = '© OpenStreetMap contributors';
export const TOWNS_ATTRIBUTION = 'Towns from GeoNames, CC BY 4.0';
