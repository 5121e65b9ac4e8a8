import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  placeholder: string;
  name: string | undefined;
  onRename(name: string | undefined): void;
}

/** The name of a closure or a road in a list, set on Enter or on leaving. */
export function NameInput({ label, placeholder, name, onRename }: Props): ReactNode {
  return (
    <TextInput
      size="xs"
      flex={1}
      aria-label={label}
      placeholder={placeholder}
      defaultValue={name}
      onBlur={({ currentTarget }) => onRename(currentTarget.value.trim() || undefined)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
    />
  );
}
