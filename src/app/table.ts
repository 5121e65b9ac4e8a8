import { addressesRequests } from './requests/addresses';
import { compareRequests } from './requests/compare';
import { dayRequests } from './requests/day';
import { filesRequests } from './requests/files';
import { planningRequests } from './requests/planning';
import { roadsRequests } from './requests/roads';
import { sheetsRequests } from './requests/sheets';
import { storageRequests } from './requests/storage';
import { tradeOffsRequests } from './requests/trade-offs';

/** All that a screen can ask for, in any host. */
export const REQUESTS = {
  ...storageRequests,
  ...planningRequests,
  ...tradeOffsRequests,
  ...dayRequests,
  ...compareRequests,
  ...filesRequests,
  ...roadsRequests,
  ...addressesRequests,
  ...sheetsRequests,
};
