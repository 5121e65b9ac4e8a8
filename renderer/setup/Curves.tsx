import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { setField } from '../../src/editing/drafts';
import { t } from '../../src/messages';
import { LINEAR, type Curve } from '../../src/model/curve';
import type { Fault } from '../../src/model/errors';
import type { Scenario } from '../../src/model/scenario';
import { refusalOf, refusalText } from '../fields/codecs';
import { holdTyping, useTypingFaults } from '../fields/typing-faults';
import { edit, getScenario, useFormat, useScenario, useSelection } from '../state';
import { curveOf, formOf, type CurveForm } from './curve-form';
import { CurveEditor } from './CurveEditor';
import { ScenarioFlag } from './ScenarioField';
import { StopCurveDialog } from './StopCurveDialog';

const KEY = 'curve';

/** The curve for all stops, changed as it is typed, and the way to give some their own. */
export function Curves(): ReactElement {
  const { curve, stops, kind } = useScenario();
  const format = useFormat();
  const selection = useSelection();
  const fault = useTypingFaults().get(KEY);
  // What is typed stays on show until the curve is changed in some other way, such as by undo.
  const [typed, setTyped] = useState<{ form: CurveForm; curve: Curve | undefined } | null>(null);
  const [isOpen, setIsOpen] = useState(false);

  const change = (form: CurveForm): void => {
    const refusal = refusalOf(() => {
      const made = form.shape === 'linear' ? undefined : curveOf(form, format);
      edit(t('Change the loss curve'), (draft) => setField(draft, 'curve', made), { merge: KEY });
    });
    const now = getScenario().curve;
    const faultIn = (scenario: Scenario): Fault | null =>
      scenario.curve === now
        ? { path: [KEY], message: refusalText(t('Loss curve'), refusal!) }
        : null;
    holdTyping([[KEY, refusal ? { text: JSON.stringify(form), refusal, faultIn } : null]]);
    setTyped({ form, curve: now });
  };

  const settled = typed && typed.curve === curve ? typed.form : formOf(curve ?? LINEAR, format);
  const selected = stops.filter(({ id }) => selection.has(id)).map(({ id }) => id);
  const ownCount = stops.filter((stop) => stop.curve).length;
  return (
    <Stack gap="xs">
      <CurveEditor
        form={fault ? (JSON.parse(fault.text) as CurveForm) : settled}
        curve={curve ?? LINEAR}
        error={fault?.refusal ?? null}
        onChange={change}
      />
      <Text size="xs">
        {ownCount > 0 &&
          t(
            '{count, plural, one {# stop has a curve of its own.} other {# stops have curves of their own.}}',
            { count: ownCount },
          )}{' '}
        {t('To give some stops their own curve, select them on the map or in the table.')}
      </Text>
      <Group>
        <Button
          size="xs"
          variant="default"
          disabled={selected.length === 0}
          onClick={() => setIsOpen(true)}
        >
          {t('Curve for the selected stops…')}
        </Button>
      </Group>
      {kind === 'relief' && (
        <ScenarioFlag
          name="realRates"
          label={t('Urgencies are real casualties per minute')}
          description={t('Otherwise the loss is an index, good only for comparing plans.')}
        />
      )}
      {isOpen && <StopCurveDialog ids={selected} onClose={() => setIsOpen(false)} />}
    </Stack>
  );
}
