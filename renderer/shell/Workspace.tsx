import { SegmentedControl } from '@mantine/core';
import { clamp, useDocumentTitle, useLocalStorage, useMediaQuery } from '@mantine/hooks';
import { useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { MapView } from '../map/MapView';
import { timelineHeightOf } from '../timeline/geometry';
import { showPane, useScenario, useShownPlan } from '../state';
import { useView, type Pane } from '../state/view';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { Divider } from './Divider';
import { Dock } from './Dock';
import { Header } from './Header';
import { SaveBanner } from './SaveBanner';
import { SidePane } from './SidePane';
import classes from './Workspace.module.css';

// Saving needs this, and a browser whose server is away at the first edit would not ask for it twice.
void import('../../src/store/change');

/** `tabs` is for the dock's own bar. */
const TIMELINE_PX = { tabs: 44, least: 120, most: 320 };

/** An open scenario: the map, the tables docked under it, and the side pane. */
export function Workspace(): ReactNode {
  const narrow = useMediaQuery('(max-width: 62em)', false, { getInitialValueInEffect: false });
  const showsTimeline = useView(({ table }) => table === 'timeline');
  const heights = { grid: useSize('table-height', 290), timeline: useTimelineHeight() };
  const [tableHeight, setTableHeight] = showsTimeline ? heights.timeline : heights.grid;
  const [sideWidth, setSideWidth] = useSize('side-width', 400);
  const sizes = { '--table-height': `${tableHeight}px`, '--side-width': `${sideWidth}px` };
  return (
    <div className={classes.workspace}>
      <Title />
      <Header narrow={narrow} />
      <SaveBanner />
      <main
        className={classes.panes}
        style={sizes as CSSProperties}
        data-narrow={narrow || undefined}
        data-tall-side={showsTimeline || undefined}
      >
        {narrow && <PaneSwitch />}
        <PaneFrame pane="table" narrow={narrow}>
          <Dock />
        </PaneFrame>
        {!narrow && <Divider pane="table" size={tableHeight} onResize={setTableHeight} />}
        <PaneFrame pane="map" narrow={narrow}>
          <MapView />
        </PaneFrame>
        {!narrow && <Divider pane="side" size={sideWidth} onResize={setSideWidth} />}
        <PaneFrame pane="side" narrow={narrow}>
          <SidePane />
        </PaneFrame>
      </main>
    </div>
  );
}

type Size = [pixels: number, resize: (pixels: number) => void];

function useSize(key: string, defaultValue: number): Size {
  const [size, setSize] = useLocalStorage({ key, defaultValue, getInitialValueInEffect: false });
  return [size, setSize];
}

/** The timeline takes what its rows need and leaves the rest to the map, until it is dragged. */
function useTimelineHeight(): Size {
  const stored = useShownPlan();
  const [dragged, setDragged] = useState<number>();
  const { tabs, least, most } = TIMELINE_PX;
  const needed = useMemo(() => (stored ? timelineHeightOf(stored) : 0), [stored]);
  return [dragged ?? clamp(tabs + needed, least, most), setDragged];
}

function Title(): null {
  useDocumentTitle(`${useScenario((scenario) => scenario.name)} – Soonest`);
  return null;
}

/** It stands at the edge, because a zoomed window is shorter of height than of width. */
function PaneSwitch(): ReactNode {
  return (
    <SegmentedControl
      className={classes.switch}
      size="xs"
      radius={0}
      orientation="vertical"
      aria-label={t('Pane')}
      value={useView(({ front }) => front)}
      onChange={(pane) => showPane(pane as Pane)}
      data={[
        { value: 'table', label: t('Table') },
        { value: 'map', label: t('Map') },
        { value: 'side', label: t('Panel') },
      ]}
    />
  );
}

interface PaneProps {
  pane: Pane;
  narrow: boolean;
  children: ReactNode;
}

function PaneFrame({ pane, narrow, children }: PaneProps): ReactNode {
  const behind = useView(({ front }) => narrow && front !== pane);
  const folded = useView((view) => pane !== 'map' && view.folded[pane]);
  return (
    <div className={classes.pane} data-pane={pane} data-folded={folded || undefined} inert={behind}>
      <ErrorBoundary>{children}</ErrorBoundary>
    </div>
  );
}
