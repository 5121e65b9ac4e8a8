export const tradeOffsRequests = {};
