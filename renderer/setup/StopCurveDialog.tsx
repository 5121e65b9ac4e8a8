import { Button, Group, Modal } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { setField, snapshot } from '../../src/editing/drafts';
import { LINEAR, type Curve } from '../../src/model/curve';
import { labelOf } from '../../src/model/places';
import { refusalOf } from '../fields/codecs';
import { edit, useFormat, useScenario, useVocabulary } from '../state';
import { curveOf, formOf, type CurveForm } from './curve-form';
import { CurveEditor } from './CurveEditor';

/** Gives stops a loss curve of their own, or takes it away. */
export function StopCurveDialog({
  ids,
  onClose,
}: {
  ids: string[];
  onClose: () => void;
}): ReactElement {
  const scenario = useScenario();
  const format = useFormat();
  const words = useVocabulary();
  const chosen = new Set(ids);
  const stops = scenario.stops.filter(({ id }) => chosen.has(id));
  const [curve, setCurve] = useState(stops[0]?.curve ?? scenario.curve ?? LINEAR);
  const [form, setForm] = useState(() => formOf(curve, format));
  const [error, setError] = useState<string | null>(null);

  const change = (next: CurveForm): void => {
    setForm(next);
    setError(refusalOf(() => setCurve(curveOf(next, format))));
  };
  const give = (own: Curve | undefined): void => {
    edit('change loss curves', (draft) => {
      for (const [row, { id }] of snapshot(draft.stops).entries()) {
        if (chosen.has(id)) setField(draft.stops[row], 'curve', own);
      }
    });
    onClose();
  };

  const whose = stops.length === 1 ? labelOf(stops[0]) : `${stops.length} ${words.stops}`;
  return (
    <Modal
      opened
      onClose={onClose}
      title={`Loss curve for ${whose}`}
      closeButtonProps={{ 'aria-label': 'Close' }}
    >
      <CurveEditor form={form} curve={curve} error={error} onChange={change} />
      <Group justify="flex-end" gap="xs" mt="sm">
        <Button size="xs" variant="default" onClick={() => give(undefined)}>
          Back to the shared curve
        </Button>
        <Button size="xs" disabled={error !== null} onClick={() => give(curve)}>
          Use this curve
        </Button>
      </Group>
    </Modal>
  );
}
