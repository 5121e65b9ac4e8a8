import { Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { useScenarioId } from '../state';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { DropTarget } from './DropTarget';
import classes from './files.module.css';
import { closeImport, useImport } from './open-file';
import { Preview } from './Preview';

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
        title={`Import ${file?.name ?? ''}`}
        size="auto"
        yOffset="2dvh"
        xOffset="2vw"
        transitionProps={{ exitDuration: 0 }}
        classNames={{ body: classes.body, title: classes.wraps }}
      >
        <ErrorBoundary part="Import">
          {file && <Preview key={`${serial} ${scenarioId}`} file={file} />}
        </ErrorBoundary>
      </Modal>
    </>
  );
}
