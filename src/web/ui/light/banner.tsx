import styled from '@emotion/styled';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { color } from '../colors.ts';
import { FlexRow } from './text.ts';

const LOOKS = {
  info: { background: color.accentSoft, icon: null },
  warning: { background: color.warningSoft, icon: <TriangleAlert size={18} color={color.warning} aria-hidden /> },
  error: { background: color.dangerSoft, icon: <CircleAlert size={18} color={color.danger} aria-hidden /> },
};

export type Severity = keyof typeof LOOKS;

const Band = styled('div')({
  display: 'flex',
  flex: 'none',
  alignItems: 'start',
  gap: 12,
  padding: '6px 16px',
  borderRadius: 8,
  fontSize: 13,
  overflowWrap: 'anywhere',
  '& > svg': { flex: 'none', marginTop: 7 },
});

const Content = styled(FlexRow)({ flex: 1, flexWrap: 'wrap', minWidth: 0, minHeight: 32 });

interface BannerProps extends ComponentProps<'div'> {
  severity: Severity;
  /** It has square corners, to span a page or a column. */
  square?: boolean;
  buttons?: ReactNode;
}

/** Unless it is given a role, only an error interrupts a screen reader. */
export function Banner({ severity, square = false, buttons, style, children, ...props }: BannerProps): ReactElement {
  const { background, icon } = LOOKS[severity];
  return (
    <Band
      role={severity === 'error' ? 'alert' : 'status'}
      style={{ background, ...(square && { borderRadius: 0 }), ...style }}
      {...props}
    >
      {icon}
      <Content>
        <div style={{ flex: '1 1 220px', minWidth: 0, paddingBlock: 5 }}>{children}</div>
        {buttons}
      </Content>
    </Band>
  );
}
