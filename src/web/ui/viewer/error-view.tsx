import type { ReactElement } from 'react';
import { readException } from '../../../domain/reading/exception.ts';
import { color } from '../colors.ts';
import { ClippedText, CollapsibleCard } from './layout/collapsible-card.tsx';
import { PlainText } from './values/plain-text.tsx';
import { codeFont, Column, TextCard } from './layout/styles.ts';

const failed = { ...codeFont, color: color.danger, backgroundColor: color.dangerSoft, borderColor: color.dangerSoft };

export function ErrorView({ text }: { text: string }): ReactElement {
  const { headline, traceback } = readException(text);
  const heading = (open: boolean): ReactElement => (
    <>
      <b>Traceback</b>
      <ClippedText style={codeFont}>{!open && traceback.slice(0, 200)}</ClippedText>
    </>
  );
  return (
    <Column>
      <TextCard data-stop data-step="error" style={failed}>
        <PlainText text={headline} />
      </TextCard>
      {traceback && (
        <CollapsibleCard heading={heading} startsOpen={false}>
          <div style={codeFont}>
            <PlainText text={traceback} />
          </div>
        </CollapsibleCard>
      )}
    </Column>
  );
}
