export const addressesRequests = {};
