import { Button, Text } from '@mantine/core';
import { IconFileTypePdf, IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { PrintedPage, PrintJob } from '../../src/sheets/job';
import { canSavePdf } from '../host';
import { notifyError } from '../state';
import { PreferenceChoice } from '../ui/PreferenceChoice';
import { handOut, type Medium } from './hand-out';

interface Props {
  planId: string;
  job: PrintJob;
  page: PrintedPage;
  disabled: boolean;
}

export function PrintButtons({ planId, job, page, disabled }: Props): ReactNode {
  const [busy, setBusy] = useState<Medium | null>(null);
  const buttonProps = (medium: Medium): object => ({
    flex: 'none',
    disabled,
    loading: busy === medium,
    onClick: () => {
      setBusy(medium);
      handOut(planId, { ...job, page }, medium)
        .catch(notifyError)
        .finally(() => setBusy(null));
    },
  });
  return (
    <>
      <Button leftSection={<IconPrinter size={18} />} {...buttonProps('print')}>
        {t('Print')}
      </Button>
      <Button variant="default" leftSection={<IconFileTypePdf size={18} />} {...buttonProps('pdf')}>
        {t('Save as PDF')}
      </Button>
      {!canSavePdf && (
        <Text size="xs" c="dimmed">
          {t('For a PDF, choose “Save as PDF” as the printer in your browser’s dialog.')}
        </Text>
      )}
      <PreferenceChoice name="paper" />
    </>
  );
}
