import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { markDone, markDoneUpTo } from '../../src/planning/commitments';
import { edit } from '../state';
import { ClockInput } from './ClockInput';
import { focusRoutes } from './focus-routes';
import type { AheadRow } from './route-rows';
import { SmallForm } from './SmallForm';

interface Props {
  row: AheadRow;
  name: string;
}

export function DoneForm({ row: { route, call }, name }: Props): ReactNode {
  const index = route.ahead.indexOf(call);
  const [arrival, setArrival] = useState(call.arrival);
  const [isValid, setIsValid] = useState(true);
  const [withEarlier, setWithEarlier] = useState(false);
  const earlier = route.ahead.slice(0, index).filter(({ reload }) => !reload).length;
  const submit = (): void => {
    const mark = withEarlier ? markDoneUpTo : markDone;
    edit(`mark ${name} as done`, (draft) => mark(draft, route, index, arrival));
    focusRoutes();
  };
  return (
    <SmallForm action="Mark as done" onSubmit={isValid ? submit : null}>
      <ClockInput
        label="Arrived at"
        value={arrival}
        onChange={(minutes) => {
          setIsValid(minutes !== null);
          setArrival(minutes ?? arrival);
        }}
      />
      {earlier > 0 && (
        <Checkbox
          size="xs"
          label={
            earlier === 1
              ? 'The one before it is done too'
              : `The ${earlier} before it are done too`
          }
          description="Their times are taken to be as late as this one."
          checked={withEarlier}
          onChange={(event) => setWithEarlier(event.currentTarget.checked)}
        />
      )}
    </SmallForm>
  );
}
