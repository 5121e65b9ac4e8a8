import { Button, NativeSelect, Table, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import { FIELD_LABELS, type Field } from '../../src/formats/columns/fields';
import type { TableLayout } from '../../src/formats/reading';
import { t } from '../../src/messages';
import classes from './files.module.css';
import { assigned } from './revise-choices';

const FIRST_SHOWN = 60;
const UNUSED: (Field | undefined)[] = ['details', 'ignore', undefined];

interface Props {
  layout: TableLayout;
  choices: Choices;
  choose(change: Choices): void;
}

/** Every column of the file, with some of its values and what becomes of it. */
export function ColumnChoices({ layout, choices, choose }: Props): ReactNode {
  const { fields, columns } = layout;
  const [showsAll, setShowsAll] = useState(false);
  if (fields.length === 0) return null;
  const shown = columns.filter(
    ({ field }, i) => showsAll || i < FIRST_SHOWN || !UNUSED.includes(field),
  );
  const data = [
    ...fields.map((field) => ({ value: field, label: FIELD_LABELS[field]() })),
    ...(fields.includes('ignore') ? [] : [{ value: '', label: FIELD_LABELS.ignore() }]),
  ];
  const pick = (name: string, field: string): void =>
    choose({
      columns: assigned(
        layout,
        choices.columns ?? {},
        name,
        (field || undefined) as Field | undefined,
      ),
    });
  return (
    <section aria-label={t('Columns')}>
      <Title order={3} size="sm">
        {t('Columns')}
      </Title>
      <Table fz="xs" layout="fixed" verticalSpacing={2} horizontalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w="28%">{t('In the file')}</Table.Th>
            <Table.Th>{t('Examples')}</Table.Th>
            <Table.Th w="36%">{t('Becomes')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {shown.map(({ name, examples, field }) => (
            <Table.Tr key={name}>
              <Table.Th scope="row" dir="auto" className={classes.column} title={name}>
                {name}
              </Table.Th>
              <Table.Td dir="auto" className={classes.examples}>
                {examples.join(' · ')}
              </Table.Td>
              <Table.Td>
                <NativeSelect
                  size="xs"
                  aria-label={name}
                  variant={UNUSED.includes(field) ? 'filled' : 'default'}
                  data={data}
                  value={field ?? ''}
                  onChange={({ target }) => pick(name, target.value)}
                />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {shown.length < columns.length && (
        <Button variant="subtle" size="compact-xs" mt="xs" onClick={() => setShowsAll(true)}>
          {t('Show all {count, number} columns', { count: columns.length })}
        </Button>
      )}
    </section>
  );
}
