import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { api, type OutputOf } from '../api';
import { openDialog } from '../state';
import { replaceLibrary, reloadLibrary } from '../state/library';
import { Banner } from '../ui/Banner';
import { useLoaded } from '../ui/use-loaded';

const check = (): Promise<OutputOf<'checkStorage'>> => api('checkStorage', {});

export function StorageTrouble(): ReactNode {
  const { value, error } = useLoaded(check);
  const message = (error ?? value?.trouble)?.message;
  if (!message) return null;
  return (
    <Banner
      title={t('You can plan, print and export, but nothing is being saved')}
      message={message}
      ways={
        value?.trouble?.kind === 'damaged'
          ? {
              [t('Restore a backup')]: () => openDialog('backups'),
              [t('Start an empty database')]: () =>
                replaceLibrary(() => api('startEmptyDatabase', {})),
            }
          : { [t('Try again')]: reloadLibrary }
      }
    />
  );
}
