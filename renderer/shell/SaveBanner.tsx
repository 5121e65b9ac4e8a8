import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { saveScenarioFile } from '../files/open-file';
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
        title="This scenario was changed in another window"
        message="Your latest changes are not saved, and nothing has been overwritten."
        ways={{
          'Keep mine as a copy': () =>
            continueAsCopy(t('{name} (my version)', { name: getScenario().name })),
          'Discard mine and load theirs': () => loadScenario(getScenarioId()!),
        }}
      />
    );
  }
  return (
    <Banner
      title="Your changes are not being saved"
      message={failure.message}
      ways={{
        'Try again': saveNow,
        'Save to a file': saveScenarioFile,
        ...(failure.kind === 'damaged' && { 'Restore a backup': () => openDialog('backups') }),
      }}
    />
  );
}
