import type { ReactElement } from 'react';
import { color } from '../../../ui/colors.ts';

/** It keeps its line when the answer is changed, so that the options below it do not move. */
export function SuggestionHint({ isKept }: { isKept: boolean }): ReactElement {
  return (
    <div style={{ marginBottom: 6, fontSize: 12.5, color: isKept ? color.warning : color.muted }}>
      {isKept ? 'A judge suggests this. Check it before you complete.' : 'You differ from the judge’s suggestion.'}
    </div>
  );
}
