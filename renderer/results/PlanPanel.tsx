import { Tabs, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { StoredPlan } from '../../src/store/records';
import { HistoryTab } from '../history/HistoryTab';
import { RoutesTab } from '../routes/RoutesTab';
import { useLive, usePlanHistory, useScenario, useScenarioId, useShownPlan } from '../state';
import { ArrivalsTab } from './ArrivalsTab';
import { FleetQuestion } from './FleetQuestion';
import { GoodsTab, sharesGoods } from './GoodsTab';
import { Headline } from './Headline';
import { PlanNotes } from './PlanNotes';
import classes from './PlanPanel.module.css';
import { SummaryTab } from './SummaryTab';
import { TradeOffQuestion } from './TradeOffQuestion';

interface Tab {
  id: string;
  label(): string;
  Page(props: { stored: StoredPlan }): ReactNode;
  isWanted?(stored: StoredPlan): boolean;
}

const TABS: Tab[] = [
  { id: 'summary', label: () => t('Summary'), Page: SummaryTab },
  { id: 'goods', label: () => t('Goods'), Page: GoodsTab, isWanted: sharesGoods },
  { id: 'options', label: () => t('Options'), Page: OptionsTab },
  { id: 'routes', label: () => t('Routes'), Page: RoutesTab },
  { id: 'arrivals', label: () => t('Arrivals'), Page: ArrivalsTab },
  { id: 'history', label: () => t('History'), Page: HistoryTab },
];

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
  const [chosen, choose] = useState<string | null>(null);
  const tabs = TABS.filter(({ isWanted }) => isWanted?.(stored) ?? true);
  const { id, Page } = tabs.find((tab) => tab.id === chosen) ?? tabs[0];
  return (
    <>
      <Headline stored={stored} />
      <PlanNotes stored={stored} />
      <Tabs
        value={id}
        onChange={choose}
        classNames={{ root: classes.tabs, tab: classes.tab, panel: classes.page }}
      >
        <Tabs.List grow aria-label={t('Parts of the plan')}>
          {tabs.map((tab) => (
            <Tabs.Tab key={tab.id} value={tab.id}>
              {tab.label()}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel key={id} value={id} tabIndex={0}>
          <Page stored={stored} />
        </Tabs.Panel>
      </Tabs>
    </>
  );
}

function OptionsTab({ stored }: { stored: StoredPlan }): ReactNode {
  return (
    <>
      <TradeOffQuestion stored={stored} />
      <FleetQuestion stored={stored} />
    </>
  );
}

function NoPlan(): ReactNode {
  const isRunning = useLive((live) => live !== null);
  const hasHistory = usePlanHistory().length > 0;
  const isReady = useScenario(({ stops, depots }) => stops.length > 0 && depots.length > 0);
  if (isRunning) return null;
  if (hasHistory) return <HistoryTab />;
  return (
    <Text size="sm" c="dimmed">
      {isReady
        ? t(
            '“Plan routes” finds the order in which the stops lose least by waiting, and compares it with always driving to the nearest one.',
          )
        : t(
            'Add a depot and some stops: click the map, type in the table or paste rows from a spreadsheet. Then press “Plan routes”.',
          )}
    </Text>
  );
}
