import { Button, Divider, Group, SegmentedControl, Text, VisuallyHidden } from '@mantine/core';
import {
  IconAlertTriangle,
  IconArrowBackUp,
  IconArrowForwardUp,
  IconCheck,
  IconDots,
  IconHome,
} from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { ExportMenu } from '../files/ExportMenu';
import { edit, redo, showPane, undo, useScenario } from '../state';
import { useDocument } from '../state/document';
import { closeScenario } from '../state/library';
import { useSaving } from '../state/saving';
import { useView, type Pane } from '../state/view';
import { IconButton } from '../ui/IconButton';
import { AppMenu, SCENARIO_ACTIONS } from './AppMenu';
import classes from './Header.module.css';

export function Header({ narrow }: { narrow: boolean }): ReactNode {
  const [importing, ...others] = SCENARIO_ACTIONS.map(({ label, icon: Glyph, run }) => (
    <Button key={label} size="xs" variant="default" leftSection={<Glyph size={16} />} onClick={run}>
      {label}
    </Button>
  ));
  return (
    <header className={classes.header}>
      <Group gap={4} wrap="nowrap" flex="1 1 0" miw={150}>
        <IconButton icon={IconHome} label="All scenarios" onClick={() => void closeScenario()} />
        <Name />
        <SavedState narrow={narrow} />
      </Group>
      {narrow && <PaneSwitch />}
      <UndoButtons />
      <Divider orientation="vertical" mx={2} />
      {!narrow && importing}
      <ExportMenu />
      {!narrow && others}
      <AppMenu actions={narrow ? SCENARIO_ACTIONS : []} />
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
    edit('rename the scenario', (draft) => void (draft.name = typed), { merge: 'name' });
  };
  return (
    <div className={classes.name}>
      <h1>{name}</h1>
      <input
        aria-label="Scenario name"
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
    ? ['Not saved', IconAlertTriangle]
    : unsaved
      ? ['Saving…', IconDots]
      : ['Saved', IconCheck];
  return (
    <Group gap={4} wrap="nowrap" flex="none" c={failure ? 'red' : 'dimmed'} title={text}>
      <Glyph size={14} aria-hidden />
      {narrow ? <VisuallyHidden>{text}</VisuallyHidden> : <Text size="xs">{text}</Text>}
    </Group>
  );
}

function PaneSwitch(): ReactNode {
  return (
    <SegmentedControl
      size="xs"
      aria-label="Pane"
      value={useView(({ front }) => front)}
      onChange={(pane) => showPane(pane as Pane)}
      data={[
        { value: 'inputs', label: 'Inputs' },
        { value: 'map', label: 'Map' },
        { value: 'plan', label: 'Plan' },
      ]}
    />
  );
}

function UndoButtons(): ReactNode {
  const last = useDocument(({ undoSteps }) => undoSteps.at(-1)?.label);
  const next = useDocument(({ redoSteps }) => redoSteps.at(-1)?.label);
  return (
    <Group gap={0} wrap="nowrap">
      <IconButton
        icon={IconArrowBackUp}
        label="Undo"
        hint={last ? `Undo: ${last}` : 'Nothing to undo'}
        disabled={!last}
        onClick={undo}
      />
      <IconButton
        icon={IconArrowForwardUp}
        label="Redo"
        hint={next ? `Redo: ${next}` : 'Nothing to redo'}
        disabled={!next}
        onClick={redo}
      />
    </Group>
  );
}
