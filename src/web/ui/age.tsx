import type { ReactElement } from 'react';
import { formatAge } from './format.ts';

/** Shows a relative time such as "3 hours ago", with the exact time in a tooltip. */
export function Age({ of }: { of: string }): ReactElement {
  return (
    <time dateTime={of} title={new Date(of).toLocaleString()}>
      {formatAge(of)}
    </time>
  );
}
