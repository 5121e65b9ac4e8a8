import { useDocument, type OpenDocument, type UndoStep } from './document';

const MAX_STEPS = 200;
/** A plan can take megabytes, and older ones are still in the history. */
const MAX_PLAN_STEPS = 30;
/** Edits with one `merge` key that follow each other within this time are one step. */
const MERGE_MS = 1500;

let last: { step: UndoStep; merge: string | undefined; at: number } | null = null;

/** Changes the open document as one step that can be undone. */
export function commit(label: string, change: UndoStep['restores'], merge?: string): void {
  const document = useDocument.getState();
  const merges =
    merge !== undefined &&
    last?.merge === merge &&
    last.step === document.undoSteps.at(-1) &&
    Date.now() - last.at < MERGE_MS;
  const undoSteps = merges
    ? document.undoSteps
    : withinLimits([...document.undoSteps, inverseOf({ label, restores: change }, document)]);
  last = { step: undoSteps.at(-1)!, merge, at: Date.now() };
  useDocument.setState({ ...change, undoSteps, redoSteps: [] });
}

export function undo(): void {
  replay('undoSteps', 'redoSteps');
}

export function redo(): void {
  replay('redoSteps', 'undoSteps');
}

/** A step that changed only the plan can go without leaving a gap among the scenario's changes. */
function withinLimits(steps: UndoStep[]): UndoStep[] {
  const dropped = new Set(
    steps.filter(({ restores }) => !restores.scenario).slice(0, -MAX_PLAN_STEPS),
  );
  return steps.filter((step) => !dropped.has(step)).slice(-MAX_STEPS);
}

type Stack = 'undoSteps' | 'redoSteps';

function replay(from: Stack, to: Stack): void {
  const document = useDocument.getState();
  const step = document[from].at(-1);
  if (!step) return;
  last = null;
  useDocument.setState({
    ...step.restores,
    [from]: document[from].slice(0, -1),
    [to]: [...document[to], inverseOf(step, document)],
  });
}

function inverseOf({ label, restores }: UndoStep, { scenario, shownPlan }: OpenDocument): UndoStep {
  return {
    label,
    restores: {
      ...('scenario' in restores && { scenario }),
      ...('shownPlan' in restores && { shownPlan }),
    },
  };
}
