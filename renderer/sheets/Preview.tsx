import { Alert, Center, Loader } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { PrintJob } from '../../src/sheets/job';
import classes from './Sheets.module.css';
import { usePreview } from './use-preview';

export function Preview({ job }: { job: PrintJob }): ReactNode {
  const { value, error, loading } = usePreview(job);
  if (error) return <Alert color="red">{error.message}</Alert>;
  if (value === undefined)
    return (
      <Center className={classes.preview}>
        <Loader role="status" aria-label={t('Opening')} />
      </Center>
    );
  return (
    <iframe
      className={classes.preview}
      title={t('Preview')}
      sandbox="allow-same-origin"
      aria-busy={loading}
      srcDoc={value}
    />
  );
}
