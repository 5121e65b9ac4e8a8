import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { MINUTES_PER_DAY } from '../../src/model/clock';
import { dayStartOf } from '../../src/planning/day/follower';
import { clockCodec, readTyped, refusalOf, refusalText } from '../fields/codecs';
import { useFormat, useScenario } from '../state';

interface Props {
  label: string;
  /** Minutes after the start. */
  value: number;
  /** The earliest that may be typed. */
  least?: number;
  /** On each key press: null while what is typed is no moment of the plan. */
  onChange?(minutes: number | null): void;
  /** On Enter, and on leaving the field. */
  onCommit?(minutes: number): void;
}

/** A moment of the plan. One typed with no day is on the day of `value`. A fault is named once typing has ended. */
export function ClockInput({ label, value, least = 0, onChange, onCommit }: Props): ReactNode {
  const format = useFormat();
  const startTime = useScenario((scenario) => scenario.startTime);
  const codec = clockCodec(format, startTime);
  // It stays on show until `value` changes from outside.
  const [typed, setTyped] = useState<{
    text: string;
    refusal: string | null;
    minutes: number;
    value: number;
  }>();
  const [isTyping, setIsTyping] = useState(false);
  const held = typed?.value === value ? typed : undefined;

  const change = (text: string): void => {
    let minutes = value;
    const cause = refusalOf(() => {
      minutes = readTyped({ codec, required: true }, text, format.decimalMark)!;
      if (!text.includes('+')) minutes = dayStartOf(value) + (minutes % MINUTES_PER_DAY);
    });
    const tooEarly =
      minutes < least &&
      t('The shown plan begins at {time}. Type that or a later time.', {
        time: format.clock(least),
      });
    const refusal = cause ? refusalText(label, cause) : tooEarly || null;
    setTyped({ text, refusal, minutes, value: onChange && !refusal ? minutes : value });
    setIsTyping(true);
    onChange?.(refusal ? null : minutes);
  };
  const finish = (): void => {
    setIsTyping(false);
    if (!onCommit || !held || held.refusal) return;
    setTyped(undefined);
    onCommit(held.minutes);
  };
  return (
    <TextInput
      size="xs"
      styles={{ wrapper: { width: 130 } }}
      label={label}
      value={held?.text ?? codec.write(value)}
      error={!isTyping && held?.refusal}
      onChange={(event) => change(event.currentTarget.value)}
      onFocus={({ target }) => target.select()}
      onBlur={finish}
      onKeyDown={({ key }) => key === 'Enter' && finish()}
    />
  );
}
