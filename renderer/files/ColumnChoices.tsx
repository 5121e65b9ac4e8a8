import { Button, NativeSelect, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import { FIELD_LABELS, POSITION_FORMS, type Field } from '../../src/formats/columns/fields';
import type { Layout } from '../../src/formats/reading';
import classes from './files.module.css';

const ALWAYS_SHOWN: Field[] = ['name', 'weight', 'id', 'from', 'to', 'minutes'];

interface Props {
  layout: Layout;
  choose(change: Choices): void;
}

/** The column taken for each field, with its first values. Unused fields stay folded away. */
export function ColumnChoices({ layout, choose }: Props): ReactNode {
  const { fields, columns, mapping } = layout;
  const [showsAll, setShowsAll] = useState(false);
  const [touched, setTouched] = useState<Field[]>([]);
  if (fields.length === 0) return null;
  const position =
    POSITION_FORMS.find((form) => form.some((field) => mapping[field])) ?? POSITION_FORMS[0];
  const shown = fields.filter(
    (field) =>
      showsAll || mapping[field] || [...ALWAYS_SHOWN, ...position, ...touched].includes(field),
  );
  const data = [
    { value: '', label: 'None' },
    ...columns.map(({ name }) => ({ value: name, label: name })),
  ];

  const pick = (field: Field, name: string): void => {
    // One way of giving the position takes the place of the others.
    const isPosition = name !== '' && POSITION_FORMS.flat().includes(field);
    const others = isPosition ? POSITION_FORMS.filter((form) => !form.includes(field)).flat() : [];
    setTouched([...touched, field]);
    choose({
      columns: {
        ...Object.fromEntries(others.map((other) => [other, null])),
        [field]: name || null,
      },
    });
  };
  return (
    <section aria-label="Columns">
      <Title order={3} size="sm" mb={4}>
        Columns
      </Title>
      <div className={classes.fields}>
        {shown.map((field) => (
          <NativeSelect
            key={field}
            size="xs"
            label={FIELD_LABELS[field]}
            description={columns.find(({ name }) => name === mapping[field])?.examples.join(' · ')}
            inputWrapperOrder={['label', 'input', 'description']}
            classNames={{ description: classes.examples }}
            data={data}
            value={mapping[field] ?? ''}
            onChange={({ target }) => pick(field, target.value)}
          />
        ))}
      </div>
      {shown.length < fields.length && (
        <Button variant="subtle" size="compact-xs" mt="xs" onClick={() => setShowsAll(true)}>
          More fields
        </Button>
      )}
    </section>
  );
}
