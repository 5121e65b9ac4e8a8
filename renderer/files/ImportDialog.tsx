import { Modal } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { useScenarioId } from '../state';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { DropTarget } from './DropTarget';
import classes from './files.module.css';
import { closeImport, useImport } from './open-file';
import { Waiting } from './Waiting';

// It brings the map with it, which the first screen does not wait for.
const ImportPreview = lazy(async () => ({
  default: (await import('./ImportPreview')).ImportPreview,
}));

export function ImportDialog(): ReactNode {
  const { file, serial } = useImport();
  const scenarioId = useScenarioId();
  return (
    <>
      <DropTarget />
      <Modal
        opened={file !== null}
        onClose={closeImport}
        closeOnClickOutside={false}
        title={t('Import “{name}”', { name: file?.name ?? '' })}
        size="auto"
        yOffset="2dvh"
        xOffset="2vw"
        transitionProps={{ exitDuration: 0 }}
        classNames={{ body: classes.body, title: classes.wraps }}
      >
        <ErrorBoundary>
          <Suspense fallback={<Waiting />}>
            {file && <ImportPreview key={`${serial} ${scenarioId}`} file={file} />}
          </Suspense>
        </ErrorBoundary>
      </Modal>
    </>
  );
}
