export const MAX_STOPS = 20_000;
export const MAX_DEPOTS = 500;
export const MAX_VEHICLES = 500;
export const MAX_DAYS = 30;
/** Different names in all demands, pickups and stocks. */
export const MAX_GOODS = 100;
export const MAX_LINKS = 200_000;
/** Places in a full table of travel times; 3,000² doubles are 72 MB in each worker. */
export const MAX_TABLE_PLACES = 3_000;
/** No quantity may pass this, so that sums of products stay finite. */
export const MAX_QUANTITY = 1e15;
