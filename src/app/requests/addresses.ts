import * as z from 'zod';
import { lookUpAddresses, suggestAddresses } from '../../addresses/look-up';
import { between } from '../../model/fields';
import { MAX_STOPS } from '../../model/limits';
import { roadsSpecSchema } from '../../model/roads-spec';
import { request } from '../request';
import { contextOf } from '../travel-context';

const where = z.object({
  network: roadsSpecSchema.shape.network.optional(),
  near: z.array(z.tuple([between(-180, 180), between(-90, 90)])).optional(),
});
const query = z.object({ address: z.string().optional(), name: z.string().optional() });

export const addressesRequests = {
  lookUpAddresses: request(
    where.extend({ queries: z.array(query).max(MAX_STOPS) }),
    ({ queries, network = null, near }, call) =>
      lookUpAddresses(queries, network, contextOf(call), near),
  ),

  suggestAddresses: request(
    where.extend({ text: z.string().max(200) }),
    ({ text, network = null, near }, call) =>
      suggestAddresses(text, network, contextOf(call), near),
  ),
};
