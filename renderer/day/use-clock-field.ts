import { useState } from 'react';

interface ClockField {
  /** Null while what is typed is no moment of the plan. */
  minutes: number | null;
  /** For a `ClockInput`. */
  props: { value: number; onChange(minutes: number | null): void };
}

export function useClockField(initial: number): ClockField {
  const [{ value, isValid }, set] = useState({ value: initial, isValid: true });
  return {
    minutes: isValid ? value : null,
    props: {
      value,
      onChange: (minutes) => set({ value: minutes ?? value, isValid: minutes !== null }),
    },
  };
}
