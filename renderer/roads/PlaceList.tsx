import { Anchor } from '@mantine/core';
import { Fragment, useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { labelOf } from '../../src/model/places';
import { select } from '../state';
import type { SurveyedPlace } from './survey';
import { showOnMap } from './tools';

const NAMED_AT_FIRST = 6;

interface Props {
  places: SurveyedPlace[];
  /** Follows each name. */
  note?: (place: SurveyedPlace) => string;
}

/** Names after a colon, each of which shows its place on the map. */
export function PlaceList({ places, note }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const named = showsAll ? places : places.slice(0, NAMED_AT_FIRST);
  const link = { component: 'button', inherit: true, c: 'inherit', underline: 'always' } as const;
  const show = ({ place, point }: SurveyedPlace): void => {
    select([place.id]);
    showOnMap([...point, ...point]);
  };
  return (
    <>
      {named.map((one, i) => (
        <Fragment key={one.place.id}>
          {i > 0 && ', '}
          <Anchor {...link} onClick={() => show(one)}>
            {labelOf(one.place)}
          </Anchor>
          {note && (
            <>
              {' '}
              <span style={{ whiteSpace: 'nowrap' }}>{note(one)}</span>
            </>
          )}
        </Fragment>
      ))}
      {named.length < places.length && (
        <>
          {' '}
          <Anchor {...link} onClick={() => setShowsAll(true)}>
            {t('and {count, number} more', { count: places.length - named.length })}
          </Anchor>
        </>
      )}
    </>
  );
}
