export const roadsRequests = {};
