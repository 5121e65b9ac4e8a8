import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { clockCodec, readTyped, refusalOf, refusalText } from '../fields/codecs';
import { useFormat, useScenario } from '../state';

interface Props {
  label: string;
  /** Minutes after the start. */
  value: number;
  /** Null while what is typed is no moment of the plan. */
  onChange(minutes: number | null): void;
}

/** A moment of the plan, typed as in the table of stops. A fault is named once typing has ended. */
export function ClockInput({ label, value, onChange }: Props): ReactNode {
  const format = useFormat();
  const codec = clockCodec(
    format,
    useScenario(({ startTime }) => startTime),
  );
  // It stays on show until `value` changes from outside.
  const [typed, setTyped] = useState<{ text: string; refusal: string | null; value: number }>();
  const [isTyping, setIsTyping] = useState(false);
  const held = typed?.value === value ? typed : undefined;

  const change = (text: string): void => {
    let minutes = value;
    const refusal = refusalOf(() => {
      minutes = readTyped({ codec, required: true }, text, format.decimalMark)!;
    });
    setTyped({ text, refusal, value: minutes });
    setIsTyping(true);
    onChange(refusal ? null : minutes);
  };
  return (
    <TextInput
      size="xs"
      styles={{ wrapper: { width: 130 } }}
      label={label}
      value={held?.text ?? codec.write(value)}
      error={!isTyping && held?.refusal && refusalText(label, held.refusal)}
      onChange={(event) => change(event.currentTarget.value)}
      onFocus={({ target }) => target.select()}
      onBlur={() => setIsTyping(false)}
      onKeyDown={({ key }) => key === 'Enter' && setIsTyping(false)}
    />
  );
}
