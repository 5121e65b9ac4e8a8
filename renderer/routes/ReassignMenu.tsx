import { Button, Menu } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Plan } from '../../src/model/plan';
import { reassignStops } from './edit-routes';
import { useSelection } from '../state';
import { useFocus } from '../state/focus';
import { selectedStops } from './stop-drag';
import { VehicleMark } from '../ui/VehicleMark';

/** What a drag does, for the keyboard and for a long way. */
export function ReassignMenu({ plan: { routes, unserved } }: { plan: Plan }): ReactNode {
  const { day } = useFocus();
  const stops = useSelection().size > 0 ? selectedStops() : [];
  if (stops.length === 0 || (routes.length === 1 && unserved.length === 0)) return null;
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button size="xs" rightSection={<IconChevronDown size={14} />}>
          {t('{count, plural, one {Give the stop to…} other {Give # stops to…}}', {
            count: stops.length,
          })}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="50dvh" style={{ overflowY: 'auto' }}>
        {routes.map(({ vehicle }, index) => (
          <Menu.Item
            key={vehicle}
            leftSection={<VehicleMark index={index} />}
            onClick={() => reassignStops(stops, { vehicle, day: day ?? undefined })}
          >
            {vehicle}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
