export { confirm } from './confirm';
export { getFormat, useFormat, type Format } from './format';
export { loadPlan, renamePlan } from './history';
export { createScenario, openScenario } from './library';
export { getLive, setLive, useLive } from './live';
export { notify, notifyError } from './notices';
export {
  deletePlans,
  getShownPlan,
  keepPlan,
  showPlan,
  useIsOutOfDate,
  usePlanHistory,
  useShownPlan,
} from './plans';
export { setPreferences, usePreferences } from './preferences';
export {
  edit,
  getScenario,
  getScenarioId,
  useScenario,
  useScenarioId,
  useSettledScenario,
} from './scenario';
export { getSelection, select, toggleSelected, useSelection } from './selection';
export { tryEdit } from './try-edit';
export { redo, undo } from './undo';
export { closeDialog, openDialog, showPane, showStep, showTab, useDialog } from './view';
