import { Checkbox, NumberInput, Select, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Setting, SettingValue } from '../../src/solver/method';

type Values = Record<string, SettingValue>;

interface Props {
  settings: Record<string, Setting>;
  /** Only those that differ from their defaults need be present. */
  values: Values;
  onChange(values: Values): void;
}

/** A form made from a method's settings. A number left blank takes its default. */
export function MethodSettings({ settings, values, onChange }: Props): ReactNode {
  const change = (name: string, value: SettingValue): void => {
    const { [name]: _, ...others } = values;
    onChange(value === '' ? others : { ...others, [name]: value });
  };
  return (
    <SimpleGrid cols={2} spacing="xs" style={{ alignItems: 'end' }}>
      {Object.entries(settings).map(([name, setting]) => (
        <SettingInput
          key={name}
          setting={setting}
          value={values[name]}
          onChange={(value) => change(name, value)}
        />
      ))}
    </SimpleGrid>
  );
}

interface InputProps {
  setting: Setting;
  value: SettingValue | undefined;
  onChange(value: SettingValue): void;
}

function SettingInput({ setting, value, onChange }: InputProps): ReactNode {
  const shared = { size: 'xs', label: setting.label };
  if ('min' in setting) {
    const { min, max, whole } = setting;
    const isOutside = value !== undefined && !(Number(value) >= min && Number(value) <= max);
    return (
      <NumberInput
        {...shared}
        hideControls
        allowDecimal={!whole}
        placeholder={String(setting.default)}
        value={(value as number | string | undefined) ?? ''}
        error={isOutside && t('From {min, number, amount} to {max, number, amount}', { min, max })}
        onChange={onChange}
      />
    );
  }
  if ('choices' in setting) {
    return (
      <Select
        {...shared}
        allowDeselect={false}
        data={setting.choices}
        value={String(value ?? setting.default)}
        onChange={(choice) => onChange(choice ?? '')}
      />
    );
  }
  return (
    <Checkbox
      {...shared}
      checked={Boolean(value ?? setting.default)}
      onChange={(event) => onChange(event.currentTarget.checked)}
    />
  );
}
