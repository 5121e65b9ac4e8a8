import { Button, Menu, Text } from '@mantine/core';
import { IconFileExport } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { obstacleTo, PLAN_FORMAT_NAMES, PLAN_FORMATS } from '../../src/formats/exports';
import { t } from '../../src/messages';
import { closeDialog, openDialog, useDialog, useIsOutOfDate, useShownPlan } from '../state';
import { savePlanFile, saveScenarioFile, saveTemplate, saveUnweighted } from './save-file';

export function ExportMenu(): ReactNode {
  const opened = useDialog('export') !== null;
  return (
    <Menu
      opened={opened}
      onChange={(open) => (open ? openDialog('export') : opened && closeDialog())}
      position="bottom-end"
      width={290}
    >
      <Menu.Target>
        <Button size="xs" variant="default" flex="none" leftSection={<IconFileExport size={16} />}>
          {t('Export')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="calc(100dvh - 64px)" style={{ overflowY: 'auto' }}>
        <PlanItems />
        <Menu.Divider />
        <Menu.Label>{t('The scenario')}</Menu.Label>
        <Menu.Item onClick={saveScenarioFile}>{t('Scenario file, for a colleague')}</Menu.Item>
        <Menu.Item onClick={saveUnweighted}>{t('Unweighted TSPLIB, for other solvers')}</Menu.Item>
        <Menu.Divider />
        <Menu.Item onClick={saveTemplate}>{t('Blank template to fill in')}</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

function PlanItems(): ReactNode {
  const shown = useShownPlan();
  const isOutOfDate = useIsOutOfDate();
  const obstacles = PLAN_FORMAT_NAMES.map((format) =>
    shown ? obstacleTo(format, shown.scenario, shown.plan) : t('Plan routes first.'),
  );
  const remark = obstacles.find(Boolean);
  return (
    <>
      <Menu.Label>
        {isOutOfDate ? t('The plan, from before your latest changes') : t('The plan')}
      </Menu.Label>
      <Menu.Item
        disabled={!shown}
        closeMenuOnClick={false}
        onClick={() => openDialog('sheets', { page: 'summary' })}
      >
        {t('One-page summary, for a manager…')}
      </Menu.Item>
      {PLAN_FORMAT_NAMES.map((format, i) => (
        <Menu.Item
          key={format}
          disabled={obstacles[i] !== null}
          onClick={() => savePlanFile(format, shown!)}
        >
          {PLAN_FORMATS[format].label()}
        </Menu.Item>
      ))}
      {remark && (
        <Text size="xs" c="dimmed" px="sm" py={4}>
          {remark}
        </Text>
      )}
    </>
  );
}
