import { Button, Menu, Text } from '@mantine/core';
import { IconFileExport } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { obstacleTo, PLAN_FORMAT_NAMES, PLAN_FORMATS } from '../../src/formats/exports';
import { closeDialog, openDialog, useDialog, useIsOutOfDate, useShownPlan } from '../state';
import classes from './files.module.css';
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
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown className={classes.menu}>
        <PlanItems />
        <Menu.Divider />
        <Menu.Label>The scenario</Menu.Label>
        <Menu.Item onClick={saveScenarioFile}>Scenario file, for a colleague</Menu.Item>
        <Menu.Item onClick={saveUnweighted}>Unweighted TSPLIB, for other solvers</Menu.Item>
        <Menu.Divider />
        <Menu.Item onClick={saveTemplate}>Blank template to fill in</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

function PlanItems(): ReactNode {
  const shown = useShownPlan();
  const isOutOfDate = useIsOutOfDate();
  const obstacles = PLAN_FORMAT_NAMES.map((format) =>
    shown ? obstacleTo(format, shown.scenario, shown.plan) : 'Plan routes first.',
  );
  const remark = obstacles.find(Boolean);
  return (
    <>
      <Menu.Label>
        {isOutOfDate ? 'The plan, from before your latest changes' : 'The plan'}
      </Menu.Label>
      <Menu.Item
        disabled={obstacles.every(Boolean)}
        closeMenuOnClick={false}
        onClick={() => openDialog('sheets', { page: 'summary' })}
      >
        One-page summary, for a manager…
      </Menu.Item>
      {PLAN_FORMAT_NAMES.map((format, i) => (
        <Menu.Item
          key={format}
          disabled={obstacles[i] !== null}
          onClick={() => savePlanFile(format, shown!)}
        >
          {PLAN_FORMATS[format].label}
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
