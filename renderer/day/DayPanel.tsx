import type { ReactNode } from 'react';
import { useShownPlan } from '../state';
import { DayTab } from './DayTab';

export function DayPanel(): ReactNode {
  const stored = useShownPlan();
  return stored && <DayTab stored={stored} />;
}
