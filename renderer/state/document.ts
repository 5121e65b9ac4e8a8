import { create } from 'zustand';
import type { Scenario } from '../../src/model/scenario';
import type { PlanSummary, StoredPlan } from '../../src/store/records';

/** What undo and redo put back. A part that the step did not change is left out. */
export interface UndoStep {
  label: string;
  restores: Partial<Pick<OpenDocument, 'scenario' | 'shownPlan'>>;
}

/** The open scenario with all that belongs to it. Nothing in it is ever changed in place. */
export interface OpenDocument {
  /** Null on the first screen, where `scenario` is an empty stand-in. */
  id: string | null;
  scenario: Scenario;
  shownPlan: StoredPlan | null;
  /** Newest first. */
  history: PlanSummary[];
  /** Plans that the store has not confirmed yet. */
  unsavedPlans: StoredPlan[];
  /** Ids of plans that are out of the history, and have yet to leave the store. */
  deletedPlans: string[];
  undoSteps: UndoStep[];
  redoSteps: UndoStep[];
}

export const NO_DOCUMENT: OpenDocument = {
  id: null,
  scenario: { version: 1, name: 'Untitled', kind: 'general', depots: [], stops: [], vehicles: [] },
  shownPlan: null,
  history: [],
  unsavedPlans: [],
  deletedPlans: [],
  undoSteps: [],
  redoSteps: [],
};

export const useDocument = create<OpenDocument>(() => NO_DOCUMENT);
