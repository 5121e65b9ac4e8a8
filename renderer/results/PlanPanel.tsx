import { Tabs, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { StoredPlan } from '../../src/store/records';
import { HistoryTab } from '../day/HistoryTab';
import { RoutesTab } from '../day/RoutesTab';
import {
  useLive,
  usePlanHistory,
  useScenario,
  useScenarioId,
  useShownPlan,
  useVocabulary,
} from '../state';
import { ArrivalsTab } from './ArrivalsTab';
import { Headline } from './Headline';
import { PlanNotes } from './PlanNotes';
import classes from './PlanPanel.module.css';
import { SummaryTab } from './SummaryTab';

const TABS: Record<string, (props: { stored: StoredPlan }) => ReactNode> = {
  Summary: SummaryTab,
  Routes: RoutesTab,
  Arrivals: ArrivalsTab,
  History: HistoryTab,
};

export function PlanPanel(): ReactNode {
  const stored = useShownPlan();
  const scenarioId = useScenarioId();
  return (
    <div className={classes.panel} key={scenarioId}>
      {stored ? <Result stored={stored} /> : <NoPlan />}
    </div>
  );
}

function Result({ stored }: { stored: StoredPlan }): ReactNode {
  const [tab, setTab] = useState('Summary');
  const Tab = TABS[tab];
  return (
    <>
      <Headline stored={stored} />
      <PlanNotes stored={stored} />
      <Tabs
        value={tab}
        onChange={(name) => setTab(name ?? tab)}
        classNames={{ root: classes.tabs, tab: classes.tab, panel: classes.page }}
      >
        <Tabs.List grow aria-label="Parts of the plan">
          {Object.keys(TABS).map((name) => (
            <Tabs.Tab key={name} value={name}>
              {name}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel key={tab} value={tab} tabIndex={0}>
          <Tab stored={stored} />
        </Tabs.Panel>
      </Tabs>
    </>
  );
}

function NoPlan(): ReactNode {
  const words = useVocabulary();
  const isRunning = useLive((live) => live !== null);
  const hasHistory = usePlanHistory().length > 0;
  const isReady = useScenario(({ stops, depots }) => stops.length > 0 && depots.length > 0);
  if (isRunning) return null;
  if (hasHistory) return <HistoryTab />;
  return (
    <Text size="sm" c="dimmed">
      {isReady
        ? `Plan routes finds the order in which the ${words.stops} lose least by waiting, and sets it beside always driving to the nearest one.`
        : `Add a depot and some ${words.stops}: click the map, type in the table or paste rows from a spreadsheet. Then press Plan routes.`}
    </Text>
  );
}
