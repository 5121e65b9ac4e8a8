import { TextInput, type TextInputProps } from '@mantine/core';
import { useRef, useState, type ReactElement } from 'react';
import { t } from '../../src/messages';
import type { Fault } from '../../src/model/errors';
import { valueAt, type Path } from '../../src/model/fault-at';
import type { Scenario } from '../../src/model/scenario';
import { edit, getScenario, useFormat } from '../state';
import { readTyped, refusalOf, refusalText, type Codec } from './codecs';
import { useReveal } from './reveal';
import { holdTyping, useTypingFaults } from './typing-faults';

interface Props<Value> extends Pick<
  TextInputProps,
  'className' | 'description' | 'placeholder' | 'type'
> {
  label: string;
  /** Where the field is in the scenario. */
  path: Path;
  /** What the field belongs to, for messages that are read elsewhere. */
  owner?: string;
  value: Value | undefined;
  codec: Codec<Value>;
  required?: boolean;
  /** May throw an `InputError`. */
  set: (draft: Scenario, value: Value | undefined) => void;
}

/** One value of the scenario, set on Enter or on leaving. Text that is refused stays, with the reason. */
export function Field<Value>(props: Props<Value>): ReactElement {
  const { label, path, owner = t('Setup'), value, codec, required, set, ...input } = props;
  const format = useFormat();
  const key = String(path);
  const fault = useTypingFaults().get(key);
  const [typing, setTyping] = useState<string | null>(null);
  const element = useRef<HTMLInputElement>(null);
  useReveal('focus', (wanted) => String(wanted) === key && element.current?.focus());

  const commit = (): void => {
    if (typing === null) return;
    const refusal = refusalOf(() => {
      const read = readTyped({ codec, required }, typing, format.decimalMark);
      edit(t('Change “{field}”', { field: label }), (draft) => void set(draft, read));
    });
    const was = valueAt(getScenario(), path);
    const message = refusalText(label, refusal ?? '', owner);
    const faultIn = (scenario: Scenario): Fault | null =>
      valueAt(scenario, path) === was ? { path, message } : null;
    holdTyping([[key, refusal ? { text: typing, refusal, faultIn } : null]]);
    setTyping(null);
  };

  return (
    <TextInput
      {...input}
      ref={element}
      size="xs"
      label={label}
      inputWrapperOrder={['label', 'input', 'error', 'description']}
      value={typing ?? fault?.text ?? (value === undefined ? '' : codec.write(value))}
      error={fault?.refusal}
      onChange={(event) => setTyping(event.currentTarget.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === 'Enter') commit();
        if (event.key !== 'Escape') return;
        setTyping(null);
        holdTyping([[key, null]]);
      }}
    />
  );
}
