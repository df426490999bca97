import type { ReactElement } from 'react';
import { age } from './wording.ts';

/** Shows a relative time such as "3 hours ago", with the exact time in a tooltip. */
export function Age({ of }: { of: string }): ReactElement {
  return (
    <time dateTime={of} title={new Date(of).toLocaleString()}>
      {age(of)}
    </time>
  );
}
