import { parseScenario } from '../../model/parse-scenario';
import {
  planTradeOffs,
  tradeOffOptionsSchema,
  type TradeOffProgress,
} from '../../planning/trade-offs';
import { request, type RequestContext } from '../request';
import { contextOf } from '../travel-context';
import { scenario } from './workbench';

export const tradeOffsRequests = {
  /** Stopping it answers with the fronts so far. */
  planTradeOffs: request(
    tradeOffOptionsSchema.extend({ scenario }),
    ({ scenario: given, ...options }, call: RequestContext<TradeOffProgress>) =>
      planTradeOffs(parseScenario(given), options, {
        ...contextOf(call),
        onProgress: call.report,
      }),
  ),
};
