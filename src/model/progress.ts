import * as z from 'zod';
import { amountSchema } from './amounts';
import { amount, between, id, text } from './fields';

const share = between(0, 1);

const doneSchema = z.object({
  /** A depot's id records a reload. */
  stop: id,
  vehicle: id,
  arrival: amount,
  /** How much of the stop's demand was delivered. 0 is a failed call. */
  share: share.optional(),
  /** The goods handed over, where the demand or its rationing may have changed since. */
  delivered: amountSchema.optional(),
  departure: amount.optional(),
  note: text.optional(),
});

const underWaySchema = z.object({
  vehicle: id,
  /** The stop or depot that it is on its way to, and when it gets there. */
  heading: id.optional(),
  arrives: amount.optional(),
  /** The stops whose goods it carries. */
  aboard: z.array(id).optional(),
  /** By stop, where it carries only this much of the demand. */
  shares: z.record(text, share).optional(),
});

const pastPauseSchema = z.object({
  vehicle: id,
  type: z.enum(['break', 'night']),
  start: amount,
  end: amount,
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
export type UnderWay = z.infer<typeof underWaySchema>;
