import { Button, Group, Input, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { ReactElement } from 'react';
import { t } from '../../src/messages';
import type { Curve } from '../../src/model/curve';
import { useFormat } from '../state';
import { formOf, labelAt, type CurveForm } from './curve-form';
import { SHAPES, type CurveShape } from './curve-shapes';
import { CurveChart } from './CurveChart';

interface Props {
  form: CurveForm;
  /** The last curve that the form made. */
  curve: Curve;
  error: string | null;
  onChange: (form: CurveForm) => void;
}

export function CurveEditor({ form, curve, error, onChange }: Props): ReactElement {
  const format = useFormat();
  const { shape, texts } = form;
  const setTexts = (next: string[]): void => onChange({ shape, texts: next });
  const choose = (chosen: CurveShape): void => {
    const keepsPoints = chosen === 'points' && curve.type === 'piecewise';
    onChange(formOf(keepsPoints ? curve : SHAPES[chosen].example, format, chosen));
  };

  return (
    <Stack gap="xs">
      <NativeSelect
        size="xs"
        label={t('How loss grows')}
        description={SHAPES[shape].help()}
        inputWrapperOrder={['label', 'input', 'description']}
        data={Object.entries(SHAPES).map(([value, { label }]) => ({ value, label: label() }))}
        value={shape}
        onChange={(event) => choose(event.currentTarget.value as CurveShape)}
      />
      <SimpleGrid cols={2} spacing="xs" verticalSpacing={4}>
        {texts.map((text, i) => (
          <TextInput
            key={i}
            size="xs"
            label={labelAt(form, i)}
            value={text}
            error={error?.includes(labelAt(form, i))}
            onChange={(event) => setTexts(texts.with(i, event.currentTarget.value))}
          />
        ))}
      </SimpleGrid>
      {shape === 'points' && (
        <Group gap={6}>
          <Button
            size="compact-xs"
            variant="default"
            onClick={() => setTexts([...texts, ...texts.slice(-2)])}
          >
            {t('Add a point')}
          </Button>
          <Button
            size="compact-xs"
            variant="default"
            disabled={texts.length <= 2}
            onClick={() => setTexts(texts.slice(0, -2))}
          >
            {t('Remove the last')}
          </Button>
        </Group>
      )}
      {error && <Input.Error role="alert">{error}</Input.Error>}
      <CurveChart curve={curve} />
    </Stack>
  );
}
