import { Button, Text, UnstyledButton } from '@mantine/core';
import { IconAlertCircle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { t } from '../../src/messages';
import type { Fault } from '../../src/model/errors';
import { revealFault } from '../fields/reveal';
import classes from './grid.module.css';

export interface ListedFault extends Fault {
  /** Present for text that could not be read: throws it away. */
  withdraw?: () => void;
}

const MOST_LISTED = 2;

/** Mistyped text is an error. What is merely still missing is said more quietly. */
export function FaultList({ faults }: { faults: ListedFault[] }): ReactElement {
  return (
    <>
      {faults.slice(0, MOST_LISTED).map((fault) => {
        const { message, withdraw } = fault;
        const Icon = withdraw ? IconAlertCircle : IconInfoCircle;
        return (
          <div key={message} className={classes.fault} role={withdraw && 'alert'}>
            <Icon size={16} aria-hidden />
            <UnstyledButton fz="xs" flex={1} mih={24} onClick={() => revealFault(fault)}>
              {message}
            </UnstyledButton>
            {withdraw && (
              <Button size="compact-xs" variant="default" onClick={withdraw}>
                {t('Keep old value')}
              </Button>
            )}
          </div>
        );
      })}
      {faults.length > MOST_LISTED && (
        <Text size="xs">
          {t('{count, plural, other {# more to fix.}}', { count: faults.length - MOST_LISTED })}
        </Text>
      )}
    </>
  );
}
