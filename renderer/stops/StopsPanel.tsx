import type { ReactElement } from 'react';

export function StopsPanel(): ReactElement {
  return <div />;
}
