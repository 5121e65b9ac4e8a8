import * as z from 'zod';
import { parseScenario } from '../../model/parse-scenario';
import type { Scenario } from '../../model/scenario';
import {
  planTradeOffs,
  tradeOffOptionsSchema,
  type TradeOffProgress,
} from '../../planning/trade-offs';
import { contextOf, request, type RequestContext } from '../request';

export const tradeOffsRequests = {
  /** Stopping it answers with the fronts so far. */
  planTradeOffs: request(
    tradeOffOptionsSchema.extend({ scenario: z.custom<Scenario>() }),
    ({ scenario, ...options }, call: RequestContext<TradeOffProgress>) =>
      planTradeOffs(parseScenario(scenario), options, {
        ...contextOf(call),
        onProgress: call.report,
      }),
  ),
};
