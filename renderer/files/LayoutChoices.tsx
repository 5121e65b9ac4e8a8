import { Checkbox, NativeSelect, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import type { TableLayout, Reading } from '../../src/formats/reading';
import { t } from '../../src/messages';
import classes from './files.module.css';
import { SystemChoice } from './SystemChoice';
import { TypedChoice } from './TypedChoice';

const delimiters = (): { value: string; label: string }[] => [
  { value: ',', label: t('Comma') },
  { value: ';', label: t('Semicolon') },
  { value: '\t', label: t('Tab') },
  { value: '|', label: t('Bar') },
];

interface Props {
  reading: Reading;
  layout: TableLayout;
  choices: Choices;
  choose(change: Choices): void;
}

/** The guesses that raised no question, which can be changed all the same. */
export function LayoutChoices({ reading, layout, choices, choose }: Props): ReactNode {
  const { sheets, sheet, headerRow, delimiter } = layout;
  const hasPositions = Boolean(layout.mapping.lat ?? layout.mapping.x ?? layout.mapping.position);
  const offers = (wanted: string): boolean =>
    hasPositions && !reading.questions.some(({ topic }) => topic === wanted);
  if (reading.kind !== 'stops' && sheets.length === 1 && headerRow === null) return null;
  return (
    <section aria-label={t('Layout')}>
      <Title order={3} size="sm" mb={4}>
        {t('Read as {format}', { format: reading.format })}
      </Title>
      <div className={classes.fields}>
        {sheets.length > 1 && (
          <NativeSelect
            size="xs"
            label={t('Sheet')}
            data={sheets}
            value={sheet}
            onChange={({ target }) => choose({ sheet: target.value })}
          />
        )}
        {headerRow !== null && (
          <TypedChoice
            label={t('Header row (0 for none)')}
            value={String(headerRow)}
            isValid={(text) => /^\d{1,6}$/.test(text)}
            onDone={(text) => choose({ headerRow: Number(text) })}
          />
        )}
        {delimiter && (
          <NativeSelect
            size="xs"
            label={t('Separator')}
            data={delimiters()}
            value={delimiter}
            onChange={({ target }) => choose({ delimiter: target.value })}
          />
        )}
        {offers('crs') && (
          <SystemChoice label={t('Coordinates')} crs={choices.crs} choose={choose} />
        )}
      </div>
      {offers('swap') && (
        <Checkbox
          size="xs"
          mt="xs"
          label={t('Swap the two coordinates')}
          checked={choices.swap ?? false}
          onChange={({ target }) => choose({ swap: target.checked })}
        />
      )}
    </section>
  );
}
