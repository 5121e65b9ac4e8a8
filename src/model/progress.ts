import * as z from 'zod';
import { amountSchema } from './amounts';
import { amount, between, flag, id, text } from './fields';
import { legSchema } from './leg';

const share = between(0, 1);

/** A leg as it was driven, which no later change to the roads alters. */
const drivenLegSchema = legSchema.extend({ from: id, km: amount });

const doneSchema = z.object({
  /** A depot's id records a reload. */
  stop: id,
  vehicle: id,
  arrival: amount,
  /** How much of the stop's demand was delivered. 0 is a failed call. */
  share: share.optional(),
  /** The goods handed over, where the demand or its rationing may have changed since. */
  delivered: amountSchema.optional(),
  /** In whole units, as the driver was told. */
  handOver: amountSchema.optional(),
  takeBack: amountSchema.optional(),
  leg: drivenLegSchema.optional(),
  departure: amount.optional(),
  note: text.optional(),
  /** The arrival that the plan gave, and whether it was taken for true with no report. */
  planned: amount.optional(),
  assumed: flag.optional(),
});

const underWaySchema = z.object({
  vehicle: id,
  /** The stop or depot that it is on its way to, and when it gets there. */
  heading: id.optional(),
  arrives: amount.optional(),
  leg: drivenLegSchema.optional(),
  /** Of the call that it is heading to, if it serves only a part there. */
  share: share.optional(),
  /** The stops whose goods it carries. */
  aboard: z.array(id).optional(),
  /** By stop, where it carries only this much of the demand. */
  shares: z.record(text, share).optional(),
  /** The goods on board, in place of the sum over `aboard`. */
  cargo: amountSchema.optional(),
  /** All that it set out with on this trip, where whole units made that differ from the plan's sum. */
  loaded: amountSchema.optional(),
  /** Where it stood when it was withdrawn on the way: longitude and latitude, or x and y. */
  stoppedAt: z.tuple([z.number(), z.number()]).optional(),
});

const pastPauseSchema = z.object({
  vehicle: id,
  type: z.enum(['break', 'night']),
  start: amount,
  end: amount,
  /** Where a night was spent. */
  at: id.optional(),
});

/** What has happened so far. */
export const progressSchema = z.object({
  now: amount,
  done: z.array(doneSchema).default([]),
  /** Vehicles that make no more stops. */
  withdrawn: z.array(id).optional(),
  /** Where each vehicle that had a choice of depots set out from. */
  starts: z.array(z.object({ vehicle: id, depot: id })).optional(),
  vehicles: z.array(underWaySchema).optional(),
  /** Breaks and nights that have begun. */
  pauses: z.array(pastPauseSchema).optional(),
});

export type Progress = z.infer<typeof progressSchema>;
export type DoneCall = z.infer<typeof doneSchema>;
export type DrivenLeg = z.infer<typeof drivenLegSchema>;
export type UnderWay = z.infer<typeof underWaySchema>;
