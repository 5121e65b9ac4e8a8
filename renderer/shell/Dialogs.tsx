import { Button, Group, Loader, Modal, Text } from '@mantine/core';
import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { ImportDialog } from '../files/ImportDialog';
import { closeDialog, useDialog } from '../state';
import { useConfirmation } from '../state/confirm';
import type { DialogInputs } from '../state/view';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { About } from './About';
import { Backups } from './Backups';
import { PreferencesForm } from './PreferencesForm';

interface DialogKind {
  title(): string;
  size: 'md' | 'lg' | 'full';
  Content: ComponentType;
}

const DIALOGS: { [_ in keyof DialogInputs]?: DialogKind } = {
  method: {
    title: () => t('Method and time'),
    size: 'md',
    Content: lazy(async () => ({ default: (await import('../plan/ChoicesForm')).ChoicesForm })),
  },
  compare: {
    title: () => t('Compare methods'),
    size: 'full',
    Content: lazy(async () => ({
      default: (await import('../compare/CompareScreen')).CompareScreen,
    })),
  },
  sheets: {
    title: () => t('Route sheets'),
    size: 'full',
    Content: lazy(async () => ({ default: (await import('../sheets/SheetsScreen')).SheetsScreen })),
  },
  preferences: { title: () => t('Preferences'), size: 'md', Content: PreferencesForm },
  backups: { title: () => t('Backups'), size: 'lg', Content: Backups },
  about: { title: () => t('About Soonest'), size: 'lg', Content: About },
};

export function Dialogs(): ReactNode {
  return (
    <>
      <ImportDialog />
      {Object.entries(DIALOGS).map(([name, kind]) => (
        <Dialog key={name} name={name as keyof DialogInputs} {...kind} />
      ))}
      <Confirmation />
    </>
  );
}

function Dialog({
  name,
  title,
  size,
  Content,
}: DialogKind & { name: keyof DialogInputs }): ReactNode {
  return (
    <Modal
      opened={useDialog(name) !== null}
      onClose={closeDialog}
      title={title()}
      {...(size === 'full' ? { fullScreen: true } : { size })}
    >
      <ErrorBoundary>
        <Suspense fallback={<Loader role="status" aria-label={t('Opening')} />}>
          <Content />
        </Suspense>
      </ErrorBoundary>
    </Modal>
  );
}

function Confirmation(): ReactNode {
  const { asked } = useConfirmation();
  const cancel = (): void => asked?.answer(false);
  return (
    <Modal
      opened={asked !== null}
      onClose={cancel}
      title={asked?.title}
      zIndex={250}
      transitionProps={{ duration: 0 }}
      centered
    >
      <Text size="sm">{asked?.message}</Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" data-autofocus onClick={cancel}>
          {t('Cancel')}
        </Button>
        <Button color="red.9" onClick={() => asked?.answer(true)}>
          {asked?.action}
        </Button>
      </Group>
    </Modal>
  );
}
