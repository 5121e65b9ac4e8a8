import * as z from 'zod';
import { amount, positive } from './fields';

const points = z
  .array(z.tuple([amount, amount]))
  .min(1)
  .refine((list) => list.every(([minutes], i) => i === 0 || minutes >= list[i - 1][0]), {
    params: { demand: 'in-time-order' },
  })
  .refine((list) => list.every(([, loss], i) => i === 0 || loss >= list[i - 1][1]), {
    params: { demand: 'rising' },
  });

export const curveSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('linear') }),
  z.object({ type: z.literal('decay'), halfLifeMinutes: positive }),
  z.object({ type: z.literal('piecewise'), points }),
]);
