export const sheetsRequests = {};
