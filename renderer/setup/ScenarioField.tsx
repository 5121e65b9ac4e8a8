import { Checkbox } from '@mantine/core';
import type { ComponentProps, ReactElement } from 'react';
import { setField } from '../../src/editing/drafts';
import { t } from '../../src/messages';
import type { Scenario } from '../../src/model/scenario';
import { Field } from '../fields/Field';
import { edit, useScenario } from '../state';

type Props<Name extends keyof Scenario> = { name: Name } & Omit<
  ComponentProps<typeof Field<NonNullable<Scenario[Name]>>>,
  'path' | 'value' | 'set'
>;

/** One of the scenario's own fields. */
export function ScenarioField<Name extends keyof Scenario>({
  name,
  ...field
}: Props<Name>): ReactElement {
  return (
    <Field
      {...field}
      path={[name]}
      value={useScenario((scenario) => scenario[name]) ?? undefined}
      set={(draft, value) => setField(draft, name, value)}
    />
  );
}

interface FlagProps {
  name: 'realRates' | 'countReturn' | 'interchangeable';
  label: string;
  description: string;
}

export function ScenarioFlag({ name, label, description }: FlagProps): ReactElement {
  const isSet = useScenario((scenario) => scenario[name] ?? false);
  return (
    <Checkbox
      size="xs"
      label={label}
      description={description}
      checked={isSet}
      onChange={() =>
        edit(t('Change “{field}”', { field: label }), (draft) =>
          setField(draft, name, !isSet || undefined),
        )
      }
    />
  );
}
