export const storageRequests = {};
