import { t } from '../../src/messages';
import { finishTyping, isTyping } from '../fields/typing';
import { chooseAndOpenFile } from '../files/open-file';
import { startPlan } from '../home/start-plan';
import type { MenuCommand } from '../host';
import { getScenarioId, notify, openDialog, redo, showPane, undo } from '../state';
import { closeScenario } from '../state/library';

const COMMANDS: Record<MenuCommand, () => unknown> = {
  'new-relief': () => startPlan('relief', 'globe'),
  'new-delivery': () => startPlan('perishable', 'globe'),
  open: chooseAndOpenFile,
  import: chooseAndOpenFile,
  home: closeScenario,
  export: inScenario(() => openDialog('export')),
  sheets: inScenario(() => openDialog('sheets')),
  compare: inScenario(() => openDialog('compare')),
  plan: inScenario(async () => {
    showPane('side');
    return (await import('../plan/plan-routes')).planRoutes();
  }),
  undo: () => step('undo', undo),
  redo: () => step('redo', redo),
  backups: () => openDialog('backups'),
  preferences: () => openDialog('preferences'),
  shortcuts: () => openDialog('about'),
};

export function runCommand(command: MenuCommand): void {
  if (command !== 'undo' && command !== 'redo') finishTyping();
  COMMANDS[command]();
}

function inScenario(run: () => unknown): () => unknown {
  return () => (getScenarioId() === null ? notify(t('Open a scenario first.')) : run());
}

/** A text field keeps its own undo, and nothing changes unseen behind a dialog. */
function step(name: 'undo' | 'redo', inDocument: () => void): void {
  if (isTyping()) document.execCommand(name);
  else if (!document.querySelector('[aria-modal="true"]')) inDocument();
}
