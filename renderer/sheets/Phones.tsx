import { Button, Stack, Text, Textarea } from '@mantine/core';
import { IconCopy, IconDeviceMobile, IconFileZip, IconRoute } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { obstacleTo } from '../../src/formats/exports';
import { t } from '../../src/messages';
import { chosenRoutes, type PrintJob } from '../../src/sheets/job';
import { notify, notifyError } from '../state';
import { noteHandedOut, saveAllPhoneFiles, savePhoneFile } from './hand-out';
import { Preview } from './Preview';
import classes from './Sheets.module.css';
import { usePreview } from './use-preview';

interface Props {
  planId: string;
  job: PrintJob;
  vehicle: string;
}

export function PhoneButtons({ planId, job, vehicle }: Props): ReactNode {
  return (
    <>
      <Button
        flex="none"
        leftSection={<IconDeviceMobile size={18} />}
        onClick={() => savePhoneFile(planId, job, vehicle, 'phone')}
      >
        {t('Save the phone page')}
      </Button>
      {!obstacleTo('gpx', job.scenario) && (
        <Button
          flex="none"
          variant="default"
          leftSection={<IconRoute size={18} />}
          onClick={() => savePhoneFile(planId, job, vehicle, 'gpx')}
        >
          {t('Save the GPX file')}
        </Button>
      )}
      {chosenRoutes({ plan: job.plan }).length > 1 && (
        <Button
          flex="none"
          variant="default"
          leftSection={<IconFileZip size={18} />}
          onClick={() => saveAllPhoneFiles(planId, job)}
        >
          {t('Save for all drivers')}
        </Button>
      )}
      <Text size="xs" c="dimmed">
        {t(
          'Send the page to the driver as a file. It opens in the phone’s browser, with no connection.',
        )}
      </Text>
    </>
  );
}

/** One driver's page, beside the same route as a message. */
export function PhonePreview({ planId, job, vehicle }: Props): ReactNode {
  const [pageJob, textJob] = useMemo(
    () => (['phone', 'message'] as const).map((page) => ({ ...job, page, vehicles: [vehicle] })),
    [job, vehicle],
  );
  const { value: text = '', error, loading } = usePreview(textJob);

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(text);
    notify(t('The text is copied. Paste it into a message.'));
    await noteHandedOut(planId);
  }

  return (
    <div className={classes.phones}>
      <Preview job={pageJob} />
      <Stack gap="xs" mih={0}>
        <Button
          flex="none"
          variant="default"
          leftSection={<IconCopy size={18} />}
          disabled={loading || error !== undefined}
          onClick={() => copy().catch(notifyError)}
        >
          {t('Copy the text')}
        </Button>
        <Textarea
          label={t('As a message')}
          classNames={{ root: classes.message, wrapper: classes.fill, input: classes.fill }}
          dir="auto"
          readOnly
          value={text}
          error={error?.message}
        />
      </Stack>
    </div>
  );
}
