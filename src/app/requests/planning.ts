import * as z from 'zod';
import { infoOf } from '../../planning/method-info';
import { METHODS } from '../../solver/methods';
import { request } from '../request';

export const planningRequests = {
  listMethods: request(z.object({}), (_, { workers }) => ({
    methods: METHODS.map(infoOf),
    workers: workers.size,
  })),
};
