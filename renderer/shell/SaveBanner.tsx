import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { saveScenarioFile } from '../files/save-file';
import { getScenario, getScenarioId, openDialog } from '../state';
import { continueAsCopy, loadScenario } from '../state/library';
import { saveNow, useSaving } from '../state/saving';
import { Banner } from '../ui/Banner';

/** Says why the open scenario is not being saved, and offers the ways forward. */
export function SaveBanner(): ReactNode {
  const failure = useSaving((saving) => saving.failure);
  if (!failure) return null;
  if (failure.kind === 'conflict') {
    return (
      <Banner
        title={t('This scenario was changed in another window')}
        message={t('Your latest changes are not saved, and nothing has been overwritten.')}
        ways={{
          [t('Keep mine as a copy')]: () =>
            continueAsCopy(t('{name} (my version)', { name: getScenario().name })),
          [t('Discard mine and load theirs')]: () => loadScenario(getScenarioId()!),
        }}
      />
    );
  }
  return (
    <Banner
      title={t('Your changes are not being saved')}
      message={failure.message}
      ways={{
        [t('Try again')]: saveNow,
        [t('Save to a file')]: saveScenarioFile,
        ...(failure.kind === 'damaged' && { [t('Restore a backup')]: () => openDialog('backups') }),
      }}
    />
  );
}
