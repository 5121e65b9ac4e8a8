import { Tabs, Text } from '@mantine/core';
import { IconMapPin, IconTimeline, IconTruck } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { TimelinePanel } from '../timeline/TimelinePanel';
import { showTab, useShownPlan } from '../state';
import { useView, type TableTab } from '../state/view';
import { StopsPanel } from '../stops/StopsPanel';
import { ToolbarPlace } from '../ui/Toolbar';
import { VehiclesPanel } from '../vehicles/VehiclesPanel';
import classes from './Dock.module.css';

/** The tables under the map. That of the stops stays mounted, to keep its search and its cursor. */
export function Dock(): ReactNode {
  const tab = useView(({ table }) => table);
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  return (
    <Tabs
      classNames={{ root: classes.dock, list: classes.tabs, panel: classes.panel }}
      value={tab}
      onChange={(value) => showTab(value as TableTab)}
      keepMountedMode="display-none"
    >
      <div className={classes.bar}>
        <Tabs.List aria-label={t('Tables')}>
          <Tabs.Tab value="stops" leftSection={<IconMapPin size={16} />}>
            {t('Stops')}
          </Tabs.Tab>
          <Tabs.Tab value="vehicles" leftSection={<IconTruck size={16} />}>
            {t('Vehicles')}
          </Tabs.Tab>
          <Tabs.Tab value="timeline" leftSection={<IconTimeline size={16} />}>
            {t('Timeline')}
          </Tabs.Tab>
        </Tabs.List>
        <div ref={setToolbar} className={classes.toolbar} />
      </div>
      <Tabs.Panel value="stops">
        <ToolbarPlace value={tab === 'stops' ? toolbar : null}>
          <StopsPanel />
        </ToolbarPlace>
      </Tabs.Panel>
      <ToolbarPlace value={toolbar}>
        <Tabs.Panel value="vehicles">{tab === 'vehicles' && <VehiclesPanel />}</Tabs.Panel>
        <Tabs.Panel value="timeline">{tab === 'timeline' && <Timeline />}</Tabs.Panel>
      </ToolbarPlace>
    </Tabs>
  );
}

function Timeline(): ReactNode {
  const stored = useShownPlan();
  return (
    <div className={classes.timeline}>
      {stored ? (
        <TimelinePanel stored={stored} />
      ) : (
        <Text size="sm" c="dimmed" m="auto">
          {t('Plan routes to see what each vehicle does, and when.')}
        </Text>
      )}
    </div>
  );
}
