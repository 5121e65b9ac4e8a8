import { Button, Group, Text, VisuallyHidden } from '@mantine/core';
import {
  IconAlertTriangle,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconCheck,
  IconDots,
  IconHome,
} from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { ExportMenu } from '../files/ExportMenu';
import { edit, redo, undo, useScenario } from '../state';
import { useDocument } from '../state/document';
import { closeScenario } from '../state/library';
import { useSaving } from '../state/saving';
import { IconButton } from '../ui/IconButton';
import { AppMenu, FILE_ACTIONS, METHOD_ACTIONS } from './AppMenu';
import classes from './Header.module.css';
import { Steps } from './Steps';

export function Header({ narrow }: { narrow: boolean }): ReactNode {
  const [importing, printing] = FILE_ACTIONS.map(({ label, icon: Glyph, run }) => (
    <Button
      key={label()}
      size="xs"
      variant="default"
      leftSection={<Glyph size={16} />}
      onClick={run}
    >
      {label()}
    </Button>
  ));
  return (
    <header className={classes.header}>
      <Group gap={4} wrap="nowrap" flex="1 1 0" miw={narrow ? 132 : 200}>
        <IconButton
          icon={IconHome}
          label={t('All scenarios')}
          onClick={() => void closeScenario()}
        />
        <Name />
        <SavedState narrow={narrow} />
      </Group>
      <Steps narrow={narrow} />
      <Group
        gap={6}
        wrap="nowrap"
        flex={narrow ? 'none' : '1 1 0'}
        miw="max-content"
        justify="flex-end"
      >
        <UndoButtons />
        {!narrow && importing}
        <ExportMenu />
        {!narrow && printing}
        <AppMenu actions={narrow ? [...FILE_ACTIONS, ...METHOD_ACTIONS] : METHOD_ACTIONS} />
      </Group>
    </header>
  );
}

function Name(): ReactNode {
  const name = useScenario((scenario) => scenario.name);
  // A blank field is a name being retyped, not a new name.
  const [blank, setBlank] = useState(false);
  const rename = (typed: string): void => {
    setBlank(typed.trim() === '');
    if (typed.trim() === '') return;
    edit(t('Rename the scenario'), (draft) => void (draft.name = typed), { merge: 'name' });
  };
  return (
    <div className={classes.name}>
      <h1>{name}</h1>
      <input
        aria-label={t('Scenario name')}
        dir="auto"
        value={blank ? '' : name}
        onChange={(event) => rename(event.target.value)}
        onBlur={() => setBlank(false)}
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
      />
    </div>
  );
}

function SavedState({ narrow }: { narrow: boolean }): ReactNode {
  const { unsaved, failure } = useSaving();
  const [text, Glyph] = failure
    ? [t('Not saved'), IconAlertTriangle]
    : unsaved
      ? [t('Saving…'), IconDots]
      : [t('Saved'), IconCheck];
  return (
    <Group gap={4} wrap="nowrap" flex="none" c={failure ? 'red' : 'dimmed'} title={text}>
      <Glyph size={14} aria-hidden />
      {narrow ? <VisuallyHidden>{text}</VisuallyHidden> : <Text size="xs">{text}</Text>}
    </Group>
  );
}

function UndoButtons(): ReactNode {
  const last = useDocument(({ undoSteps }) => undoSteps.at(-1)?.label);
  const next = useDocument(({ redoSteps }) => redoSteps.at(-1)?.label);
  return (
    <Group gap={0} wrap="nowrap">
      <IconButton
        icon={IconArrowBackUp}
        label={t('Undo')}
        hint={last ? t('Undo “{action}”', { action: last }) : t('Nothing to undo')}
        disabled={!last}
        onClick={undo}
      />
      <IconButton
        icon={IconArrowForwardUp}
        label={t('Redo')}
        hint={next ? t('Redo “{action}”', { action: next }) : t('Nothing to redo')}
        disabled={!next}
        onClick={redo}
      />
    </Group>
  );
}
