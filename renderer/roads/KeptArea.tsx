import { IconCrop } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { Note } from '../ui/Note';
import { SmallButton } from '../ui/SmallButton';
import { editRoads } from './edits';
import type { Roads } from './library';
import { readAgain } from './load-map';
import { ToolButton } from './ToolButton';

/** For an extract that has more roads than fit: which are kept, and how to keep others. */
export function KeptArea({ spec, extract }: Roads): ReactNode {
  const kept = extract.summary?.kept;
  if (!kept) return null;

  function keepAroundStops(): void {
    editRoads(t('Keep the roads around the stops'), (draft) => void delete draft.area);
    readAgain(extract.name);
  }
  const actions = (
    <>
      <ToolButton tool="keep-area" icon={IconCrop}>
        {t('Draw the area to keep')}
      </ToolButton>
      <SmallButton onClick={keepAroundStops}>{t('Keep the roads around the stops')}</SmallButton>
    </>
  );
  return (
    <Note tone="info" title={t('This extract has more roads than fit')} actions={actions}>
      {kept === 'main'
        ? t(
            'Only its main roads are shown for now. All roads around the stops are read when you plan.',
          )
        : spec.area
          ? t('The roads in the frame that you drew are kept.')
          : t(
              'The roads in the frame on the map are kept. The frame follows the stops when you plan.',
            )}
    </Note>
  );
}
