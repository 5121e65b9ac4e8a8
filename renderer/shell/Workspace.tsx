import { Tabs } from '@mantine/core';
import { useDocumentTitle, useLocalStorage, useMediaQuery } from '@mantine/hooks';
import { IconAdjustments, IconMapPin, IconRoad } from '@tabler/icons-react';
import type { CSSProperties, ReactNode } from 'react';
import { MapView } from '../map/MapView';
import { PlanPanel } from '../results/PlanPanel';
import { RoadsPanel } from '../roads/RoadsPanel';
import { SetupPanel } from '../setup/SetupPanel';
import { showTab, useScenario } from '../state';
import { useView, type Pane, type Tab } from '../state/view';
import { StopsPanel } from '../stops/StopsPanel';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Divider } from './Divider';
import { Header } from './Header';
import { SaveBanner } from './SaveBanner';
import classes from './Workspace.module.css';

const PANE_NAMES = { inputs: 'Inputs', map: 'Map', plan: 'Plan' };

export function Workspace(): ReactNode {
  const narrow = useMediaQuery('(max-width: 62em)', false, { getInitialValueInEffect: false });
  const [inputsWidth, setInputsWidth] = useWidth('inputs', 440);
  const [planWidth, setPlanWidth] = useWidth('plan', 380);
  return (
    <div className={classes.workspace}>
      <Title />
      <Header narrow={narrow} />
      <SaveBanner />
      <main className={classes.panes} data-narrow={narrow || undefined}>
        <PaneFrame pane="inputs" narrow={narrow} width={inputsWidth}>
          <Inputs />
        </PaneFrame>
        {!narrow && <Divider pane="inputs" width={inputsWidth} onResize={setInputsWidth} />}
        <PaneFrame pane="map" narrow={narrow}>
          <MapView />
        </PaneFrame>
        {!narrow && <Divider pane="plan" width={planWidth} onResize={setPlanWidth} />}
        <PaneFrame pane="plan" narrow={narrow} width={planWidth}>
          <PlanPanel />
        </PaneFrame>
      </main>
    </div>
  );
}

function useWidth(pane: Pane, defaultValue: number): [number, (width: number) => void] {
  const key = `${pane}-width`;
  const [width, setWidth] = useLocalStorage({ key, defaultValue, getInitialValueInEffect: false });
  return [width, setWidth];
}

function Title(): null {
  useDocumentTitle(`${useScenario((scenario) => scenario.name)} – Soonest`);
  return null;
}

interface PaneProps {
  pane: Pane;
  narrow: boolean;
  width?: number;
  children: ReactNode;
}

function PaneFrame({ pane, narrow, width, children }: PaneProps): ReactNode {
  const behind = useView(({ front }) => narrow && front !== pane);
  const folded = useView((view) => pane !== 'map' && view.folded[pane]);
  return (
    <div
      className={`${classes.pane} ${pane === 'map' ? classes.map : classes.side}`}
      style={{ '--width': `${width}px` } as CSSProperties}
      data-folded={folded || undefined}
      inert={behind}
    >
      <ErrorBoundary part={`The ${PANE_NAMES[pane]} pane`}>{children}</ErrorBoundary>
    </div>
  );
}

function Inputs(): ReactNode {
  const tab = useView((view) => view.tab);
  return (
    <Tabs
      className={classes.tabs}
      value={tab}
      onChange={(value) => showTab(value as Tab)}
      keepMountedMode="display-none"
    >
      <Tabs.List aria-label="Inputs">
        <Tabs.Tab value="stops" leftSection={<IconMapPin size={16} />}>
          Stops
        </Tabs.Tab>
        <Tabs.Tab value="setup" leftSection={<IconAdjustments size={16} />}>
          Setup
        </Tabs.Tab>
        <Tabs.Tab value="roads" leftSection={<IconRoad size={16} />}>
          Roads
        </Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="stops" className={classes.panel}>
        <StopsPanel />
      </Tabs.Panel>
      <Tabs.Panel value="setup" className={classes.panel} p="sm">
        <SetupPanel />
      </Tabs.Panel>
      <Tabs.Panel value="roads" className={classes.panel} p="sm">
        <RoadsPanel />
      </Tabs.Panel>
    </Tabs>
  );
}
