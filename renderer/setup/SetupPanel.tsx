import { Stack } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { LINEAR } from '../../src/model/curve';
import type { Scenario } from '../../src/model/scenario';
import { useReveal } from '../fields/reveal';
import { useTypingFaults } from '../fields/typing-faults';
import { useScenario, useScenarioId } from '../state';
import { Fold, Folds } from '../ui/Folds';
import { Basics } from './Basics';
import { curveText } from './curve-shapes';
import { Curves } from './Curves';
import { Orders } from './Orders';
import { Travel, TRAVEL_LABELS } from './Travel';

/** Each is named by the scenario's field that it edits. */
const SECTIONS = [
  {
    field: 'curve',
    title: 'Loss curve',
    Body: Curves,
    summary: ({ curve = LINEAR }: Scenario) => curveText(curve),
  },
  {
    field: 'orders',
    title: 'Orders',
    Body: Orders,
    summary: ({ orders = [] }: Scenario) => String(orders.length || 'None'),
  },
  {
    field: 'travel',
    title: 'Travel times',
    Body: Travel,
    summary: ({ travel }: Scenario) => TRAVEL_LABELS[travel?.model ?? 'straight'],
  },
];

/** The basics, and under them, folded away, all that a simple plan can do without. */
export function SetupPanel(): ReactElement {
  return <SetupOfOneScenario key={useScenarioId()} />;
}

function SetupOfOneScenario(): ReactElement {
  const scenario = useScenario();
  const [open, setOpen] = useState<string[]>([]);
  const mistyped = new Set([...useTypingFaults().values()].map(({ path }) => path?.[0]));
  useReveal('uncover', ([field]) => setOpen([...new Set([...open, String(field)])]));

  return (
    <Stack gap="md">
      <Basics />
      <Folds open={open} onChange={setOpen}>
        {SECTIONS.map(({ field, title, Body, summary }) => (
          <Fold
            key={field}
            id={field}
            title={title}
            summary={
              mistyped.has(field) && !open.includes(field) ? 'Needs mending' : summary(scenario)
            }
          >
            {open.includes(field) && <Body />}
          </Fold>
        ))}
      </Folds>
    </Stack>
  );
}
