import { Stack } from '@mantine/core';
import { useState, type ComponentType, type ReactElement } from 'react';
import { t } from '../../src/messages';
import { LINEAR } from '../../src/model/curve';
import type { Path } from '../../src/model/fault-at';
import type { Scenario } from '../../src/model/scenario';
import { useReveal } from '../fields/reveal';
import { useTypingFaults } from '../fields/typing-faults';
import { useFormat, useScenario, useScenarioId, type Format } from '../state';
import { Fold, Folds } from '../ui/Folds';
import { Basics } from './Basics';
import { curveText } from './curve-shapes';
import { Curves } from './Curves';
import { Goods } from './Goods';
import { Money } from './Money';
import { Orders } from './Orders';
import { Travel, travelLabels } from './Travel';
import { Uncertainty } from './Uncertainty';

interface Section {
  /** The fields that it edits. The first is its id. */
  fields: string[];
  title(): string;
  Body: ComponentType;
  summary(scenario: Scenario, format: Format): string;
}

const SECTIONS: Section[] = [
  {
    fields: ['goods', 'stock', 'rationing', 'interchangeable'],
    title: () => t('Goods and stock'),
    Body: Goods,
    summary: ({ goods = [] }) => goods.map(({ id }) => id).join(', '),
  },
  {
    fields: ['currency', 'lossValue'],
    title: () => t('Money'),
    Body: Money,
    summary: ({ currency = '' }) => currency,
  },
  {
    fields: ['travel', 'countReturn'],
    title: () => t('Travel times'),
    Body: Travel,
    summary: ({ travel }) => travelLabels()[travel?.model ?? 'straight'],
  },
  {
    fields: ['uncertainty', 'confidence'],
    title: () => t('Uncertain travel times'),
    Body: Uncertainty,
    summary: ({ uncertainty }, format) =>
      uncertainty ? `± ${format.percent(uncertainty, 0)}` : '',
  },
  {
    fields: ['curve', 'realRates'],
    title: () => t('Loss curve'),
    Body: Curves,
    summary: ({ curve = LINEAR }) => curveText(curve),
  },
  {
    fields: ['orders'],
    title: () => t('Orders of several stops'),
    Body: Orders,
    summary: ({ orders }, format) => (orders?.length ? format.number(orders.length) : ''),
  },
];

/** The id of the section that a path leads into. A depot's stock is with the goods. */
function sectionOf([list, , field]: Path = []): string | undefined {
  const wanted = String(field === 'stock' ? field : list);
  return SECTIONS.find(({ fields }) => fields.includes(wanted))?.fields[0];
}

/** The basics, and under them, folded away, all that a simple plan can do without. */
export function SetupPanel(): ReactElement {
  return <SetupOfOneScenario key={useScenarioId()} />;
}

function SetupOfOneScenario(): ReactElement {
  const scenario = useScenario();
  const format = useFormat();
  const [open, setOpen] = useState<string[]>([]);
  const mistyped = new Set([...useTypingFaults().values()].map(({ path }) => sectionOf(path)));
  useReveal('uncover', (path) => {
    const id = sectionOf(path);
    if (id && !open.includes(id)) setOpen([...open, id]);
  });

  return (
    <Stack gap="xs">
      <Basics />
      <Folds open={open} onChange={setOpen}>
        {SECTIONS.map(({ fields: [id], title, Body, summary }) => (
          <Fold
            key={id}
            id={id}
            title={title()}
            summary={
              mistyped.has(id) && !open.includes(id) ? t('Needs fixing') : summary(scenario, format)
            }
          >
            {open.includes(id) && <Body />}
          </Fold>
        ))}
      </Folds>
    </Stack>
  );
}
