import { Checkbox, NativeSelect, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import type { Layout, Reading } from '../../src/formats/reading';
import classes from './files.module.css';
import { SystemChoice } from './SystemChoice';
import { TypedChoice } from './TypedChoice';

const DELIMITERS = [
  { value: ',', label: 'Comma' },
  { value: ';', label: 'Semicolon' },
  { value: '\t', label: 'Tab' },
  { value: '|', label: 'Bar' },
];

interface Props {
  reading: Reading;
  layout: Layout;
  choices: Choices;
  choose(change: Choices): void;
}

/** The guesses that raised no question, which can be changed all the same. */
export function LayoutChoices({ reading, layout, choices, choose }: Props): ReactNode {
  const { sheets, sheet, headerRow, delimiter } = layout;
  const offers = (wanted: string): boolean =>
    reading.kind === 'stops' && !reading.questions.some(({ topic }) => topic === wanted);
  if (reading.kind !== 'stops' && sheets.length === 1 && headerRow === null) return null;
  return (
    <section aria-label="Layout">
      <Title order={3} size="sm" mb={4}>
        Read as {reading.format}
      </Title>
      <div className={classes.fields}>
        {sheets.length > 1 && (
          <NativeSelect
            size="xs"
            label="Sheet"
            data={sheets}
            value={sheet}
            onChange={({ target }) => choose({ sheet: target.value })}
          />
        )}
        {headerRow !== null && (
          <TypedChoice
            label="Header row (0 for none)"
            value={String(headerRow)}
            isValid={(text) => /^\d{1,6}$/.test(text)}
            onDone={(text) => choose({ headerRow: Number(text) })}
          />
        )}
        {delimiter && (
          <NativeSelect
            size="xs"
            label="Separator"
            data={DELIMITERS}
            value={delimiter}
            onChange={({ target }) => choose({ delimiter: target.value })}
          />
        )}
        {offers('crs') && <SystemChoice label="Coordinates" crs={choices.crs} choose={choose} />}
      </div>
      {offers('swap') && (
        <Checkbox
          size="xs"
          mt="xs"
          label="Swap the two coordinates"
          checked={choices.swap ?? false}
          onChange={({ target }) => choose({ swap: target.checked })}
        />
      )}
    </section>
  );
}
