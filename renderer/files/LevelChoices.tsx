import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Choices } from '../../src/formats/choices';
import { ALL_GOODS, type Level, type LevelTopic } from '../../src/formats/findings';
import { parseNumber } from '../../src/formats/values';
import { t } from '../../src/messages';
import { TypedChoice } from './TypedChoice';

interface Props {
  topic: LevelTopic;
  levels: Level[];
  choose(change: Choices): void;
}

/** The number that each word of a column stands for. */
export function LevelChoices({ topic, levels, choose }: Props): ReactNode {
  const numberIn = (text: string): number | null => parseNumber(text.replace('%', ''));
  const set = (name: string, text: string): void => {
    const others = levels.flatMap((level) =>
      level.value === undefined ? [] : [[level.name, level.value]],
    );
    choose({ [topic]: Object.fromEntries([...others, [name, numberIn(text)]]) });
  };
  return (
    <Group gap="xs" align="flex-end">
      {levels.map(({ name, rows, value }) => (
        <TypedChoice
          key={name}
          w={92}
          label={name === ALL_GOODS ? t('All goods') : name}
          description={t('{count, plural, one {# row} other {# rows}}', { count: rows })}
          inputWrapperOrder={['label', 'input', 'description']}
          rightSection={topic === 'spoilage' ? '%' : undefined}
          inputMode="decimal"
          value={String(value ?? '')}
          isValid={(text) => (numberIn(text) ?? -1) >= 0}
          onDone={(text) => set(name, text)}
        />
      ))}
    </Group>
  );
}
