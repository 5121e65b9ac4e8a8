import { Button, Group, Modal } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { setField, snapshot } from '../../src/editing/drafts';
import { t } from '../../src/messages';
import { LINEAR, type Curve } from '../../src/model/curve';
import { labelOf } from '../../src/model/places';
import { refusalOf } from '../fields/codecs';
import { edit, useFormat, useScenario } from '../state';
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
    edit(t('Change the loss curve'), (draft) => {
      for (const [row, { id }] of snapshot(draft.stops).entries()) {
        if (chosen.has(id)) setField(draft.stops[row], 'curve', own);
      }
    });
    onClose();
  };

  return (
    <Modal
      opened
      onClose={onClose}
      title={t('{count, plural, =1 {Loss curve for {name}} other {Loss curve for # stops}}', {
        count: stops.length,
        name: stops.map(labelOf)[0] ?? '',
      })}
    >
      <CurveEditor form={form} curve={curve} error={error} onChange={change} />
      <Group justify="flex-end" gap="xs" mt="sm">
        <Button size="xs" variant="default" onClick={() => give(undefined)}>
          {t('Back to the shared curve')}
        </Button>
        <Button size="xs" disabled={error !== null} onClick={() => give(curve)}>
          {t('Use this curve')}
        </Button>
      </Group>
    </Modal>
  );
}
