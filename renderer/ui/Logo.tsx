import type { ReactNode } from 'react';

/** A route that goes to the heaviest stop first. */
export function Logo({ size }: { size: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="0 0 32 32" aria-hidden>
      <rect width="32" height="32" rx="8" fill="var(--mantine-color-petrol-7)" />
      <path d="M8 24 12 11l8 10 5-12" fill="none" stroke="#fff" strokeWidth="1.8" />
      <rect x="5.5" y="21.5" width="5" height="5" rx="1" fill="#fff" />
      <circle cx="12" cy="11" r="4.6" fill="#ffc857" />
      <circle cx="20" cy="21" r="3" fill="#fff" />
      <circle cx="25" cy="9" r="2" fill="#fff" />
    </svg>
  );
}
