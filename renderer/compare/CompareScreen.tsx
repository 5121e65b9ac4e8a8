import { Alert, Button, Progress, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconPlayerPlay, IconPlayerStop } from '@tabler/icons-react';
import { useEffect, useState, type FormEvent, type ReactNode } from 'react';
import { message, say, t } from '../../src/messages';
import { api, type OutputOf } from '../api';
import { notifyError } from '../state';
import classes from './compare.module.css';
import { CompareForm } from './CompareForm';
import { firstDraft } from './draft';
import { Results } from './Results';
import { ComparisonBar } from './ComparisonBar';
import { useComparisons } from './use-comparisons';

export function CompareScreen(): ReactNode {
  const [catalogue, setCatalogue] = useState<OutputOf<'listMethods'> | null>(null);
  const [draft, setDraft] = useState(firstDraft);
  const comparisons = useComparisons();
  const { shown, progress, problem } = comparisons;

  useEffect(() => {
    api('listMethods', {}).then(setCatalogue, notifyError);
  }, []);
  if (!catalogue) return null;

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (progress) comparisons.stop();
    else void comparisons.run(draft);
  }

  return (
    <div className={classes.screen}>
      <form className={classes.form} aria-label={t('What to compare')} onSubmit={submit}>
        <div className={classes.fields}>
          <CompareForm
            draft={draft}
            catalogue={catalogue}
            onChange={(change) => setDraft((before) => ({ ...before, ...change }))}
          />
        </div>
        <Button
          type="submit"
          variant={progress ? 'default' : 'filled'}
          disabled={!progress && draft.methods.length === 0}
          leftSection={progress ? <IconPlayerStop size={16} /> : <IconPlayerPlay size={16} />}
        >
          {progress ? say(message('button.stop', 'Stop')) : t('Compare')}
        </Button>
      </form>
      <Stack gap="sm" className={classes.results}>
        <ComparisonBar {...comparisons} />
        {progress && (
          <div>
            <Text size="sm">{progress.activity}</Text>
            <Progress
              value={100 * (progress.fraction ?? 0)}
              aria-label={t('Progress of the comparison')}
            />
          </div>
        )}
        {problem && (
          <Alert color="red" icon={<IconAlertTriangle />} style={{ whiteSpace: 'pre-line' }}>
            {problem}
          </Alert>
        )}
        {shown && <Results key={shown.id} {...shown} methods={catalogue.methods} />}
        {!shown && !progress && (
          <Text size="sm" maw={520} m="auto" ta="center">
            {t(
              'Tick some methods and press Compare. Each is run several times on the same scenario, to show how good, how steady and how quick it is. Your own plan is left as it is.',
            )}
          </Text>
        )}
      </Stack>
    </div>
  );
}
