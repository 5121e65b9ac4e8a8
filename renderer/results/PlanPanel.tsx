import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { planRoutes } from '../plan/plan-routes';

export function PlanPanel(): ReactNode {
  return <Button onClick={() => void planRoutes()}>Plan routes</Button>;
}
