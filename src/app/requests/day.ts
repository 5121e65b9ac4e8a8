export const dayRequests = {};
