// Material UI is a sixth of the app's code, so the annotator's page does without it and uses the parts in this folder.
// They look the same as its parts do under the theme.
import styled from '@emotion/styled';
import { color } from '../colors.ts';

export const textFont = '"Inter Variable", system-ui, sans-serif';
export const titleFont = { fontSize: 16, fontWeight: 600, lineHeight: 1.4 };
export const subtitleFont = { fontSize: 14, fontWeight: 600, lineHeight: 1.45 };
export const captionFont = { fontSize: 12.5, lineHeight: 1.45 };

export const Title = styled('h2')({ margin: 0, ...titleFont });

export const Subtitle = styled('h2')({ margin: 0, ...subtitleFont });

export const SmallText = styled('span')({ ...captionFont, color: color.muted });

export const FlexRow = styled('div')({ display: 'flex', alignItems: 'center', gap: 8 });

/** Names on the left, and their values on the right. */
export const ValueList = styled('dl')({
  display: 'grid',
  gridTemplateColumns: 'fit-content(45%) minmax(0, 1fr)',
  gap: '2px 14px',
  margin: 0,
  fontSize: 13,
  overflowWrap: 'anywhere',
  '& dt': { color: color.muted },
  '& dd': { margin: 0, color: color.text, whiteSpace: 'pre-wrap' },
});
