import { Button, Group, Loader, Modal, Text } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { ImportDialog } from '../files/ImportDialog';
import { closeDialog, useDialog } from '../state';
import { useConfirmation } from '../state/confirm';
import type { Dialogs as DialogTable } from '../state/view';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { About } from './About';
import { Backups } from './Backups';
import { PreferencesForm } from './PreferencesForm';

const ChoicesForm = lazy(async () => ({
  default: (await import('../plan/ChoicesForm')).ChoicesForm,
}));

const CompareScreen = lazy(async () => ({
  default: (await import('../compare/CompareScreen')).CompareScreen,
}));

const SheetsScreen = lazy(async () => ({
  default: (await import('../sheets/SheetsScreen')).SheetsScreen,
}));

export function Dialogs(): ReactNode {
  return (
    <>
      <ImportDialog />
      <Dialog name="method" title={t('Method and time')} size="md">
        <ChoicesForm />
      </Dialog>
      <Dialog name="compare" title={t('Compare methods')} size="full">
        <CompareScreen />
      </Dialog>
      <Dialog name="sheets" title={t('Route sheets')} size="full">
        <SheetsScreen />
      </Dialog>
      <Dialog name="preferences" title={t('Preferences')} size="md">
        <PreferencesForm />
      </Dialog>
      <Dialog name="backups" title={t('Backups')} size="lg">
        <Backups />
      </Dialog>
      <Dialog name="about" title={t('About Soonest')} size="lg">
        <About />
      </Dialog>
      <Confirmation />
    </>
  );
}

interface DialogProps {
  name: keyof DialogTable;
  title: string;
  size: 'md' | 'lg' | 'full';
  children: ReactNode;
}

function Dialog({ name, title, size, children }: DialogProps): ReactNode {
  return (
    <Modal
      opened={useDialog(name) !== null}
      onClose={closeDialog}
      title={title}
      {...(size === 'full' ? { fullScreen: true } : { size })}
    >
      <ErrorBoundary>
        <Suspense fallback={<Loader role="status" aria-label={t('Opening')} />}>
          {children}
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
