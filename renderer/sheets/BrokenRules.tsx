import { Alert, Button, Group, List, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { breachOf, type Plan } from '../../src/model/plan';
import { impossibleIn } from '../../src/sheets/job';
import { closeDialog } from '../state';

/** Stands in place of the pages until the planner has said that the broken rules may stay. */
export function BrokenRules({ plan, onAccept }: { plan: Plan; onAccept(): void }): ReactNode {
  const { broken = [] } = plan;
  const canPrint = impossibleIn(plan).length === 0;
  return (
    <Alert
      color="red"
      maw={560}
      mx="auto"
      mt="10dvh"
      title={t('{count, plural, one {This plan breaks a rule} other {This plan breaks # rules}}', {
        count: broken.length,
      })}
    >
      <Stack gap="sm">
        <List size="sm">
          {broken.map((rule, i) => (
            <List.Item key={i}>{breachOf(rule)}</List.Item>
          ))}
        </List>
        <Text size="sm">
          {canPrint
            ? t(
                'You can hand it out all the same. Each broken rule is then printed at the top of that driver’s sheet.',
              )
            : t(
                'A route with no way to go cannot be driven, so it cannot be printed. Undo the change, or plan again.',
              )}
        </Text>
        <Group gap="xs">
          <Button variant="default" onClick={closeDialog}>
            {t('Go back and fix it')}
          </Button>
          {canPrint && (
            <Button color="red.9" onClick={onAccept}>
              {t('Allow it and go on')}
            </Button>
          )}
        </Group>
      </Stack>
    </Alert>
  );
}
