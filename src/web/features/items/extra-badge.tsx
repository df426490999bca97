import type { ReactElement, ReactNode } from 'react';
import { Badge } from '../../ui/badges/badge.tsx';

export function ExtraBadge({ children }: { children: ReactNode }): ReactElement {
  return (
    <Badge tone="warning" title="Kept, but not counted: the item had enough answers, or has been requeued since">
      {children}
    </Badge>
  );
}
