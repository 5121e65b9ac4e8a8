import { ActionIcon, Tooltip } from '@mantine/core';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { t } from '../../src/messages';
import { useLeafletMap } from './map-context';
import classes from './map.module.css';
import type { Layout } from './scene/layout';
import { useFit } from './use-fit';

/** Zooming by button. It also keeps the places in view as they change. */
export function ViewButtons({ layout }: { layout: Layout }): ReactElement {
  const map = useLeafletMap();
  const fit = useFit(layout);
  const buttons = [
    { label: t('Zoom in'), Icon: IconPlus, run: () => map.zoomIn() },
    { label: t('Zoom out'), Icon: IconMinus, run: () => map.zoomOut() },
    { label: t('Show everything'), Icon: IconFocusCentered, run: fit },
  ];
  return (
    <ActionIcon.Group orientation="vertical" className={classes.viewButtons}>
      {buttons.map(({ label, Icon, run }) => (
        <Tooltip key={label} label={label} position="left">
          <ActionIcon variant="default" size={30} aria-label={label} onClick={run}>
            <Icon size={16} />
          </ActionIcon>
        </Tooltip>
      ))}
    </ActionIcon.Group>
  );
}
