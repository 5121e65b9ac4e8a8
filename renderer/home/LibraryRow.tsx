import { Button, Menu, Text, TextInput, UnstyledButton } from '@mantine/core';
import { IconCopy, IconDots, IconPencil, IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { ScenarioSummary } from '../../src/store/records';
import { api } from '../api';
import { confirm, notify, openScenario, useFormat } from '../state';
import { freeName } from '../state/library';
import { IconButton } from '../ui/IconButton';
import classes from './Home.module.css';

interface Props {
  summary: ScenarioSummary;
  onChange(): void;
}

export function LibraryRow({ summary, onChange }: Props): ReactNode {
  const { id, name } = summary;
  const [renaming, setRenaming] = useState(false);

  const rename = async (typed: string): Promise<void> => {
    setRenaming(false);
    if (typed === '' || typed === name) return;
    await api('renameScenario', { id, name: typed }).then(onChange);
  };
  const duplicate = async (): Promise<void> =>
    api('duplicateScenario', { id, name: await freeName(t('{name} (copy)', { name })) }).then(
      onChange,
    );
  const remove = async (): Promise<void> => {
    await setDeleted(id, true).then(onChange);
    const run = (): void => void setDeleted(id, false).then(onChange);
    notify(t('“{name}” is in the bin.', { name }), { label: t('Undo'), run });
  };

  return (
    <li className={classes.row}>
      {renaming ? (
        <TextInput
          className={classes.open}
          aria-label={t('New name')}
          autoFocus
          defaultValue={name}
          onFocus={({ target }) => target.select()}
          onBlur={({ target }) => rename(target.value.trim())}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Escape') currentTarget.value = name;
            if (key === 'Escape' || key === 'Enter') currentTarget.blur();
          }}
        />
      ) : (
        <UnstyledButton className={classes.open} onClick={() => openScenario(id)}>
          <Description summary={summary} />
        </UnstyledButton>
      )}
      <Menu position="bottom-end" returnFocus={!renaming}>
        <Menu.Target>
          <IconButton icon={IconDots} label={t('More for {name}', { name })} hint={t('More')} />
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item leftSection={<IconPencil size={16} />} onClick={() => setRenaming(true)}>
            {t('Rename')}
          </Menu.Item>
          <Menu.Item leftSection={<IconCopy size={16} />} onClick={duplicate}>
            {t('Duplicate')}
          </Menu.Item>
          <Menu.Item leftSection={<IconTrash size={16} />} onClick={remove}>
            {t('Delete')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
    </li>
  );
}

export function BinRow({ summary, onChange }: Props): ReactNode {
  const { id, name } = summary;
  const purge = async (): Promise<void> => {
    const sure = await confirm({
      title: t('Delete for good?'),
      message: t('“{name}” and its plans will then be only in backups that were already made.', {
        name,
      }),
      action: t('Delete for good'),
    });
    if (sure) await api('purgeScenario', { id }).then(onChange);
  };
  return (
    <li className={classes.row}>
      <div className={classes.open}>
        <Description summary={summary} />
      </div>
      <Button size="xs" variant="default" onClick={() => setDeleted(id, false).then(onChange)}>
        {t('Restore')}
      </Button>
      <IconButton icon={IconTrash} label={t('Delete {name} for good', { name })} onClick={purge} />
    </li>
  );
}

function setDeleted(id: string, deleted: boolean): Promise<void> {
  return api('setScenarioDeleted', { id, deleted });
}

function Description({ summary }: Pick<Props, 'summary'>): ReactNode {
  const { name, stops, plans, updatedAt } = summary;
  const format = useFormat();
  const facts = [
    t('{count, plural, one {# stop} other {# stops}}', { count: stops }),
    t('{count, plural, =0 {no plan yet} one {# plan} other {# plans}}', { count: plans }),
    format.dateTime(updatedAt),
  ];
  return (
    <>
      <Text span display="block" size="sm" fw={600} truncate>
        {name}
      </Text>
      <Text span display="block" size="xs" c="dimmed">
        {facts.join(' · ')}
      </Text>
    </>
  );
}
