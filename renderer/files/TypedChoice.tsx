import { TextInput, type TextInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';

interface Props extends Omit<TextInputProps, 'value'> {
  value: string;
  isValid?(text: string): boolean;
  onDone(text: string): void;
}

/** A field that takes effect on Enter or on leaving it, since each change reads the file again. */
export function TypedChoice({ value, isValid = () => true, onDone, ...props }: Props): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const isWrong = Boolean(typed) && !isValid(typed!);
  const finish = (): void => {
    if (isWrong) return;
    if (typed && typed !== value) onDone(typed.trim());
    setTyped(null);
  };
  return (
    <TextInput
      size="xs"
      {...props}
      value={typed ?? value}
      error={isWrong}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
      onKeyDown={({ key }) => key === 'Enter' && finish()}
    />
  );
}
