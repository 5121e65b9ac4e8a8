import { create } from 'zustand';
import { useDocument } from './document';

/** Each dialog, and what may be given to it as it opens. */
export interface DialogInputs {
  method: object;
  compare: object;
  /** `vehicles` are ticked for printing; without them, all are. */
  sheets: { vehicles?: string[]; page?: 'sheets' | 'summary' };
  export: object;
  preferences: object;
  backups: object;
  about: object;
}

/** The steps of the job. Each is a choice of tabs, so the planner can also mix them. */
export type JobStep = 'stops' | 'vehicles' | 'plan' | 'day';
/** The table is docked under the map, and the side pane stands beside it. */
export type Pane = 'table' | 'map' | 'side';
export type TableTab = 'stops' | 'vehicles' | 'timeline';
export type SideTab = 'setup' | 'roads' | 'plan' | 'day';

interface View {
  dialog: { name: keyof DialogInputs; given: object } | null;
  table: TableTab;
  side: SideTab;
  /** The pane in front, when the window is too narrow for all three. */
  front: Pane;
  folded: { table: boolean; side: boolean };
}

export const useView = create<View>(() => ({
  dialog: null,
  table: 'stops',
  side: 'setup',
  front: 'table',
  folded: { table: false, side: false },
}));

const STEP_VIEWS: Record<JobStep, Pick<View, 'table' | 'side' | 'front'>> = {
  stops: { table: 'stops', side: 'setup', front: 'table' },
  vehicles: { table: 'vehicles', side: 'setup', front: 'table' },
  plan: { table: 'timeline', side: 'plan', front: 'side' },
  day: { table: 'timeline', side: 'day', front: 'side' },
};

export function resetView(step: JobStep = 'stops'): void {
  useView.setState({ ...useView.getInitialState(), ...STEP_VIEWS[step] });
}

export function openDialog<Name extends keyof DialogInputs>(
  name: Name,
  given?: DialogInputs[Name],
): void {
  useView.setState({ dialog: { name, given: given ?? {} } });
}

export function closeDialog(): void {
  useView.setState({ dialog: null });
}

/** What the dialog was given, or null while it is closed. */
export function useDialog<Name extends keyof DialogInputs>(name: Name): DialogInputs[Name] | null {
  return useView(({ dialog }) =>
    dialog?.name === name ? (dialog.given as DialogInputs[Name]) : null,
  );
}

export function stepOf({ table, side }: View): JobStep {
  if (side === 'plan' || side === 'day') return side;
  return table === 'vehicles' ? 'vehicles' : 'stops';
}

export function showStep(step: JobStep): void {
  useView.setState(STEP_VIEWS[step]);
  showPane(STEP_VIEWS[step].front);
}

/** Unfolds a pane and brings it to the front. */
export function showPane(pane: Pane): void {
  useView.setState(({ folded }) => ({
    front: pane,
    folded: pane === 'map' ? folded : { ...folded, [pane]: false },
  }));
}

/** The timeline goes with a plan, and the setup with a table. Otherwise the other pane stays. */
export function showTab(tab: TableTab | SideTab): void {
  const view = useView.getState();
  if (tab === 'stops' || tab === 'vehicles' || tab === 'timeline') {
    const leavesSetup = tab === 'timeline' && isEntering(view.side);
    useView.setState({ table: tab, side: leavesSetup ? 'plan' : view.side });
    showPane('table');
  } else {
    const leavesTimeline = isEntering(tab) && view.table === 'timeline';
    useView.setState({ side: tab, table: leavesTimeline ? 'stops' : view.table });
    showPane('side');
  }
}

useDocument.subscribe((now, before) => {
  const isNewPlan = now.history[0] && now.history[0].revision > (before.history[0]?.revision ?? 0);
  if (isNewPlan && now.id === before.id) showNewPlan(now.scenario.progress !== undefined);
});

/** Goes on to a plan that has just been made. A table that is being worked in stays. */
function showNewPlan(isUnderWay: boolean): void {
  const { side, table } = useView.getState();
  if (side === 'plan' || (side === 'day' && isUnderWay)) return;
  const isInTable = document.activeElement?.closest('[data-pane="table"]');
  useView.setState({ side: 'plan', table: isInTable ? table : 'timeline' });
}

export function isEntering(side: SideTab): boolean {
  return side === 'setup' || side === 'roads';
}
