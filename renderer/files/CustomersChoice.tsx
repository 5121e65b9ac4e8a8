import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { api } from '../api';
import { notifyError, openScenario } from '../state';
import { useLoaded } from '../ui/use-loaded';

const listScenarios = (): ReturnType<typeof api<'listScenarios'>> => api('listScenarios', {});

/** Opens the scenario whose customers a file of orders is for. */
export function CustomersChoice(): ReactNode {
  const scenarios = useLoaded(listScenarios).value?.filter(
    ({ stops, deletedAt }) => stops > 0 && !deletedAt,
  );
  if (!scenarios?.length) return null;
  return (
    <NativeSelect
      size="xs"
      maw={280}
      aria-label={t('The scenario that has the customers')}
      data={[
        { value: '', label: t('Choose…') },
        ...scenarios.map(({ id, name }) => ({ value: id, label: name })),
      ]}
      value=""
      onChange={({ target }) => openScenario(target.value).catch(notifyError)}
    />
  );
}
