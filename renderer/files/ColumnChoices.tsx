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
    // A way of giving the position is chosen whole, and takes the place of the others.
    const form = name === '' ? undefined : POSITION_FORMS.find((each) => each.includes(field));
    const partners = form
      ? POSITION_FORMS.flat().map((other) => [
          other,
          (form.includes(other) && mapping[other]) || null,
        ])
      : [];
    setTouched([...touched, field]);
    choose({ columns: { ...Object.fromEntries(partners), [field]: name || null } });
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
