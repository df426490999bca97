import type { ReactElement, ReactNode } from 'react';
import { Badge } from '../../ui/badges/badge.tsx';

export function ExtraBadge({ children }: { children: ReactNode }): ReactElement {
  return (
    <Badge
      tone="warning"
      title="Kept, but not counted: the item had enough answers or was requeued, or its author’s answers are set aside"
    >
      {children}
    </Badge>
  );
}
