import { create } from 'zustand';

/** Each dialog, and what may be given to it as it opens. */
export interface Dialogs {
  compare: object;
  /** `vehicles` are ticked for printing; without them, all are. */
  sheets: { vehicles?: string[]; page?: 'sheets' | 'summary' };
  export: object;
  preferences: object;
  backups: object;
  about: object;
}

export type Tab = 'stops' | 'setup' | 'roads';
/** The inputs on the left, the map, the plan on the right. */
export type Pane = 'inputs' | 'map' | 'plan';

interface View {
  dialog: { name: keyof Dialogs; given: object } | null;
  tab: Tab;
  /** The pane in front, when the window is too narrow for all three. */
  front: Pane;
  folded: { inputs: boolean; plan: boolean };
}

export const useView = create<View>(() => ({
  dialog: null,
  tab: 'stops',
  front: 'inputs',
  folded: { inputs: false, plan: false },
}));

export function resetView(): void {
  useView.setState(useView.getInitialState());
}

export function openDialog<Name extends keyof Dialogs>(name: Name, given?: Dialogs[Name]): void {
  useView.setState({ dialog: { name, given: given ?? {} } });
}

export function closeDialog(): void {
  useView.setState({ dialog: null });
}

/** What the dialog was given, or null while it is closed. */
export function useDialog<Name extends keyof Dialogs>(name: Name): Dialogs[Name] | null {
  return useView(({ dialog }) => (dialog?.name === name ? (dialog.given as Dialogs[Name]) : null));
}

/** Unfolds a pane and brings it to the front. */
export function showPane(pane: Pane): void {
  useView.setState(({ folded }) => ({
    front: pane,
    folded: pane === 'map' ? folded : { ...folded, [pane]: false },
  }));
}

export function showTab(tab: Tab): void {
  useView.setState({ tab });
  showPane('inputs');
}
