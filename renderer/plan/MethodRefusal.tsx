import { useDebouncedValue } from '@mantine/hooks';
import { useCallback, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { api } from '../api';
import { useScenario } from '../state';
import { Note } from '../ui/Note';
import { SmallButton } from '../ui/SmallButton';
import { useLoaded } from '../ui/use-loaded';
import { askAbout } from './ask-about';
import { DEFAULT_METHOD, useChoices } from './choices';

const TYPING_MS = 300;

/** Says that the chosen method cannot take the scenario before anyone asks it to. */
export function MethodRefusal(): ReactNode {
  const method = useChoices((choices) => choices.method);
  const [scenario] = useDebouncedValue(useScenario(), TYPING_MS);
  const check = useCallback(
    async (signal: AbortSignal) =>
      method === DEFAULT_METHOD
        ? undefined
        : askAbout(scenario, (subject) => api('checkMethod', { ...subject, method }, { signal })),
    [method, scenario],
  );
  // A scenario with faults has no answer; planning names those.
  const refusal = useLoaded(check).value?.refusal;
  if (!refusal) return null;
  return (
    <Note
      tone="warning"
      actions={
        <SmallButton onClick={() => useChoices.setState({ method: DEFAULT_METHOD })}>
          {t('Use {method}, which can', { method: DEFAULT_METHOD })}
        </SmallButton>
      }
    >
      {refusal}
    </Note>
  );
}
