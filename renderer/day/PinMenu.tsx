import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Stop } from '../../src/model/scenario';
import { setPin } from '../../src/planning/commitments';
import { nextPosition } from '../../src/planning/day-routes';
import { edit } from '../state';
import { SmallButton } from '../ui/SmallButton';
import type { CallRow } from './route-rows';

interface Props {
  row: CallRow;
  name: string;
  pin: Stop['pin'];
  inFleet: boolean;
}

export function PinMenu({ row: { id, route, position }, name, pin, inFleet }: Props): ReactNode {
  const { vehicle } = route;
  const first = nextPosition(route);
  const on = inFleet ? ` on ${vehicle}` : '';
  const change = (next: Stop['pin']) => (): void =>
    edit(`${next ? 'pin' : 'unpin'} ${name}`, (draft) => setPin(draft, id, next));
  return (
    <Menu position="top">
      <Menu.Target>
        <SmallButton>Pin…</SmallButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>When planning again, keep it</Menu.Label>
        <Menu.Item onClick={change({ vehicle, position: first })}>
          {first === 1 ? 'First' : 'Next'}
          {on}
        </Menu.Item>
        {position !== first && (
          <Menu.Item onClick={change({ vehicle, position: position! })}>
            At place {position}
            {on}
          </Menu.Item>
        )}
        {inFleet && <Menu.Item onClick={change({ vehicle })}>Anywhere{on}</Menu.Item>}
        {pin && <Menu.Divider />}
        {pin && <Menu.Item onClick={change(undefined)}>Remove the pin</Menu.Item>}
      </Menu.Dropdown>
    </Menu>
  );
}
