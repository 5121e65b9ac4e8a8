import { Tabs, Text } from '@mantine/core';
import { IconAdjustments, IconRoad } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { DayTab } from '../day/DayTab';
import { Faults } from '../plan/Faults';
import { PlanBar } from '../plan/PlanBar';
import { PlanPanel } from '../results/PlanPanel';
import { RoadsPanel } from '../roads/RoadsPanel';
import { SetupPanel } from '../setup/SetupPanel';
import { showTab, useShownPlan } from '../state';
import { isEntering, useView, type SideTab } from '../state/view';
import classes from './SidePane.module.css';

/** The Plan button, and under it what belongs to the step. */
export function SidePane(): ReactNode {
  const side = useView((view) => view.side);
  return (
    <aside className={classes.side} aria-label={t('Plan')}>
      <div className={classes.top}>
        <PlanBar />
        <Faults />
      </div>
      <Settings tab={side} />
      <div className={classes.plan} hidden={side !== 'plan'}>
        <PlanPanel />
      </div>
      {side === 'day' && <Day />}
    </aside>
  );
}

function Settings({ tab }: { tab: SideTab }): ReactNode {
  return (
    <Tabs
      classNames={{ root: classes.settings, panel: classes.page }}
      hidden={!isEntering(tab)}
      value={tab}
      onChange={(value) => showTab(value as SideTab)}
      keepMountedMode="display-none"
    >
      <Tabs.List aria-label={t('Settings')}>
        <Tabs.Tab value="setup" leftSection={<IconAdjustments size={16} />}>
          {t('Setup')}
        </Tabs.Tab>
        <Tabs.Tab value="roads" leftSection={<IconRoad size={16} />}>
          {t('Roads')}
        </Tabs.Tab>
      </Tabs.List>
      <Tabs.Panel value="setup">
        <SetupPanel />
      </Tabs.Panel>
      <Tabs.Panel value="roads">
        <RoadsPanel />
      </Tabs.Panel>
    </Tabs>
  );
}

function Day(): ReactNode {
  const stored = useShownPlan();
  const page = useRef<HTMLDivElement>(null);
  // What a new plan changes stands at the top.
  useEffect(() => void page.current!.scrollTo(0, 0), [stored?.id]);
  return (
    <div ref={page} className={`${classes.page} ${classes.day}`}>
      {stored ? (
        <DayTab stored={stored} />
      ) : (
        <Text size="sm" c="dimmed">
          {t('Plan routes first. When the vehicles have left, note here what happens, and replan.')}
        </Text>
      )}
    </div>
  );
}
