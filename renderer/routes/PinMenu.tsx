import { Menu } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Stop } from '../../src/model/scenario';
import { setPin } from '../../src/planning/commitments';
import { nextPosition } from '../../src/planning/day-routes';
import { edit } from '../state';
import { SmallButton } from '../ui/SmallButton';
import type { AheadRow } from './route-rows';

interface Props {
  row: AheadRow;
  name: string;
  pin: Stop['pin'];
  inFleet: boolean;
}

export function PinMenu({ row: { id, route, position }, name, pin, inFleet }: Props): ReactNode {
  const { vehicle } = route;
  const first = nextPosition(route);
  const change = (next: Stop['pin']) => (): void =>
    edit(next ? t('Pin {name}', { name }) : t('Unpin {name}', { name }), (draft) =>
      setPin(draft, id, next),
    );
  return (
    <Menu position="top">
      <Menu.Target>
        <SmallButton>{t('Pin…')}</SmallButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          {inFleet
            ? t('When planning again, keep it on {vehicle}', { vehicle })
            : t('When planning again, keep it')}
        </Menu.Label>
        <Menu.Item onClick={change({ vehicle, position: first })}>
          {first === 1 ? t('First') : t('Next')}
        </Menu.Item>
        {position !== first && (
          <Menu.Item onClick={change({ vehicle, position: position! })}>
            {t('As call {position, number}', { position: position! })}
          </Menu.Item>
        )}
        {inFleet && (
          <Menu.Item onClick={change({ vehicle })}>{t('Anywhere in the route')}</Menu.Item>
        )}
        {pin && <Menu.Divider />}
        {pin && <Menu.Item onClick={change(undefined)}>{t('Remove the pin')}</Menu.Item>}
      </Menu.Dropdown>
    </Menu>
  );
}
