import { Accordion, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';

interface FoldsProps {
  open: string[];
  onChange(open: string[]): void;
  children: ReactNode;
}

/** Sections of a side pane that fold away. */
export function Folds({ open, onChange, children }: FoldsProps): ReactNode {
  return (
    <Accordion
      multiple
      value={open}
      onChange={onChange}
      variant="contained"
      transitionDuration={0}
      styles={{
        content: { padding: '4px 10px 12px' },
        label: { paddingBlock: 6 },
        control: { paddingInline: 10 },
      }}
    >
      {children}
    </Accordion>
  );
}

interface FoldProps {
  /** Becomes part of an element's id, so it can hold no space. */
  id: string;
  title: string;
  /** What is set inside, to be read without unfolding. */
  summary?: ReactNode;
  children: ReactNode;
}

export function Fold({ id, title, summary, children }: FoldProps): ReactNode {
  return (
    <Accordion.Item value={id} bg="transparent">
      <Accordion.Control>
        <Group justify="space-between" gap="xs" pe="xs" wrap="nowrap">
          <Text span size="sm" fw={500} flex="none">
            {title}
          </Text>
          <Text span size="xs" c="dimmed" truncate>
            {summary}
          </Text>
        </Group>
      </Accordion.Control>
      <Accordion.Panel>{children}</Accordion.Panel>
    </Accordion.Item>
  );
}
