import { Alert, Stack, Tabs } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { newScenario } from '../../src/editing/new-scenario';
import type { Reading } from '../../src/formats/reading';
import type { SourceFile } from '../../src/formats/sheet';
import { t } from '../../src/messages';
import { AddressReview } from '../addresses/AddressReview';
import { createScenario } from '../state';
import { AddressSource } from './AddressSource';
import { ColumnChoices } from './ColumnChoices';
import classes from './files.module.css';
import { finishImport } from './finish-import';
import { ImportFooter } from './ImportFooter';
import { LayoutChoices } from './LayoutChoices';
import { closeImport } from './open-file';
import { OrdersPreview } from './OrdersPreview';
import { importOutcomeOf } from './outcome';
import { PlacesPreview } from './PlacesPreview';
import { ProblemRows } from './ProblemRows';
import { Questions } from './Questions';
import { useAddresses } from './use-addresses';
import { useReading, type FileReading } from './use-reading';
import { Waiting } from './Waiting';

/** Shows how a file is read. A scenario that raises no doubt opens at once. */
export function ImportPreview({ file }: { file: SourceFile }): ReactNode {
  const state = useReading(file);
  const { reading, error } = state;
  const isPlainScenario =
    reading?.kind === 'scenario' && reading.notes.length + reading.questions.length === 0;
  useEffect(() => {
    if (!isPlainScenario) return;
    closeImport();
    void createScenario(reading.scenario);
  }, [isPlainScenario, reading]);

  if (reading && !isPlainScenario) return <Panes name={file.name} {...state} reading={reading} />;
  if (!error) return <Waiting />;
  return (
    <div className={classes.alone}>
      <Failure title={t('This file cannot be read')} error={error} />
    </div>
  );
}

function Panes(props: FileReading & { name: string; reading: Reading }): ReactNode {
  const { name, settings, change, choose, open } = props;
  const { choices, mode, kind } = settings;
  const addresses = useAddresses(props.reading, open, settings.network);
  const { placed: reading, doubtful, unsettled, chosen, network } = addresses;
  const outcome = useMemo(() => {
    const { kind: own, name: title } = reading.scenario;
    const base = open ?? { ...newScenario(own === 'general' ? kind : own), name: title };
    return importOutcomeOf(base, reading, mode === 'new' ? 'add' : mode, network);
  }, [open, reading, mode, kind, network]);
  const [tab, setTab] = useState<string | null>('file');
  const [error, loading] = [props.error ?? addresses.error, props.loading || addresses.loading];
  const { layout } = props.reading;
  const problems = reading.problems.filter(({ topic }) => topic !== 'address');
  // While nothing at all is found, the thing to do is to load a map.
  const hasReview =
    doubtful.length > 0 &&
    (network !== undefined ||
      doubtful.length < addresses.count ||
      doubtful.some(({ match }) => match.candidates.length > 0));
  return (
    <>
      <Tabs
        value={hasReview ? tab : 'file'}
        onChange={setTab}
        keepMounted={false}
        className={classes.tabs}
        aria-busy={loading}
      >
        {hasReview && (
          <Tabs.List mx="md" mb="xs">
            <Tabs.Tab value="file">{t('The file')}</Tabs.Tab>
            <Tabs.Tab
              value="addresses"
              leftSection={unsettled > 0 && <IconAlertTriangle size={16} />}
            >
              {t(
                '{count, plural, =0 {Addresses checked} one {# address to check} other {# addresses to check}}',
                { count: unsettled },
              )}
            </Tabs.Tab>
          </Tabs.List>
        )}
        <Tabs.Panel
          value="file"
          className={classes.panes}
          {...(!hasReview && { role: undefined, 'aria-labelledby': undefined })}
        >
          <Stack gap="sm" className={classes.pane}>
            {error && <Failure error={error} />}
            <Questions
              reading={props.reading}
              settings={settings}
              change={change}
              choose={choose}
            />
            {layout && <ColumnChoices layout={layout} choices={choices} choose={choose} />}
            {layout && (
              <LayoutChoices reading={reading} layout={layout} choices={choices} choose={choose} />
            )}
          </Stack>
          <Stack gap="sm" className={classes.pane}>
            {addresses.count > 0 && (
              <AddressSource
                addresses={addresses}
                onNetwork={(picked) => change({ network: picked })}
                onReview={hasReview ? () => setTab('addresses') : undefined}
              />
            )}
            {mode === 'orders' ? (
              'scenario' in outcome && <OrdersPreview {...outcome} />
            ) : (
              <PlacesPreview reading={reading} open={open} choices={choices} choose={choose} />
            )}
            {problems.length > 0 && <ProblemRows problems={problems} />}
          </Stack>
        </Tabs.Panel>
        <Tabs.Panel value="addresses" className={classes.review}>
          <AddressReview
            rows={doubtful}
            chosen={chosen}
            onChoose={addresses.choose}
            network={network}
            known={addresses.known}
          />
        </Tabs.Panel>
      </Tabs>
      <ImportFooter
        reading={reading}
        outcome={outcome}
        settings={settings}
        change={change}
        isCurrent={!loading && !error}
        finish={async () => {
          if ('scenario' in outcome) await finishImport(name, outcome.scenario, reading, settings);
        }}
      />
    </>
  );
}

function Failure({ title, error }: { title?: string; error: Error }): ReactNode {
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title={title} className={classes.failure}>
      {error.message}
    </Alert>
  );
}
