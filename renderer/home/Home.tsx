import { Anchor, Group, SegmentedControl, Stack, Text } from '@mantine/core';
import { ThemeIcon, Title, UnstyledButton } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconFirstAidKit, IconFolderOpen, IconTruckDelivery, type Icon } from '@tabler/icons-react';
import { useId, useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Surface } from '../../src/model/places';
import { chooseAndOpenFile } from '../files/open-file';
import { AppMenu } from '../shell/AppMenu';
import { useLibraryEpoch } from '../state/library';
import { surfaceChoices } from '../stops/surface';
import { Logo } from '../ui/Logo';
import classes from './Home.module.css';
import { Library } from './Library';
import { Samples } from './Samples';
import { startPlan } from './start-plan';
import { StorageTrouble } from './StorageTrouble';

const saveTemplate = async (): Promise<boolean> =>
  (await import('../files/save-file')).saveTemplate();

/** The first screen. What needs the model's schemas is loaded only when it is asked for. */
export function Home(): ReactNode {
  useDocumentTitle('Soonest');
  return (
    <div className={classes.home} key={useLibraryEpoch()}>
      <StorageTrouble />
      <div className={classes.page}>
        <Group component="header" wrap="nowrap" gap="sm">
          <Logo size={44} />
          <div style={{ flex: 1 }}>
            <Title size="h3">Soonest</Title>
            <Text size="sm" c="dimmed">
              {t('Routes that reach the most urgent stops first. Works without a connection.')}
            </Text>
          </div>
          <AppMenu actions={[]} />
        </Group>
        <main className={classes.columns}>
          <Stack gap="xl">
            <Start />
            <Samples />
          </Stack>
          <Library />
        </main>
      </div>
    </div>
  );
}

function Start(): ReactNode {
  const [surface, setSurface] = useState<Surface>('globe');
  return (
    <Stack component="section" gap="xs">
      <Group justify="space-between" gap="xs" mih={30}>
        <Title order={2} size="h5">
          {t('Start a plan')}
        </Title>
        <SegmentedControl
          size="xs"
          aria-label={t('Positions in a new plan')}
          value={surface}
          onChange={(value) => setSurface(value as Surface)}
          data={surfaceChoices()}
        />
      </Group>
      <div className={classes.cards}>
        <StartCard
          icon={IconFirstAidKit}
          title={t('New relief plan')}
          text={t('Reach the villages where waiting does the most harm.')}
          onClick={() => startPlan('relief', surface)}
        />
        <StartCard
          icon={IconTruckDelivery}
          title={t('New delivery plan')}
          text={t('Get perishable goods to stores before they spoil.')}
          onClick={() => startPlan('perishable', surface)}
        />
        <StartCard
          icon={IconFolderOpen}
          title={t('Open a file')}
          text={t('A spreadsheet, a map file or a colleague’s scenario.')}
          onClick={chooseAndOpenFile}
        />
      </div>
      <Text size="xs" c="dimmed">
        {t('You can also drop a file on this window, or paste rows.')}{' '}
        <Anchor component="button" inherit underline="always" onClick={saveTemplate}>
          {t('Save a blank template to fill in')}
        </Anchor>
      </Text>
    </Stack>
  );
}

interface StartCardProps {
  icon: Icon;
  title: string;
  text: string;
  onClick(): unknown;
}

function StartCard({ icon: Glyph, title, text, onClick }: StartCardProps): ReactNode {
  const id = useId();
  return (
    <UnstyledButton
      className={classes.card}
      aria-label={title}
      aria-describedby={id}
      onClick={() => onClick()}
    >
      <ThemeIcon size={38} mb={6}>
        <Glyph size={22} stroke={1.6} />
      </ThemeIcon>
      <Text span fw={650}>
        {title}
      </Text>
      <Text span id={id} size="sm" c="dimmed">
        {text}
      </Text>
    </UnstyledButton>
  );
}
