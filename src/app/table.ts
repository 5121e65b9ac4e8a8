import { compareRequests } from './requests/compare';
import { filesRequests } from './requests/files';
import { planningRequests } from './requests/planning';
import { roadsRequests } from './requests/roads';
import { sheetsRequests } from './requests/sheets';
import { storageRequests } from './requests/storage';

/** All that a screen can ask for, in any host. */
export const REQUESTS = {
  ...storageRequests,
  ...planningRequests,
  ...compareRequests,
  ...filesRequests,
  ...roadsRequests,
  ...sheetsRequests,
};
