import { Component, type ReactNode } from 'react';
import { getErrorMessage } from '../../../domain/refusal.ts';

interface ErrorBoundaryProps {
  /** The children are tried again when this changes. */
  resetKey: unknown;
  fallback: (reason: string) => ReactNode;
  children: ReactNode;
}

interface ErrorBoundaryState {
  resetKey?: unknown;
  reason?: string;
}

/** Stops a rendering error in its children from breaking the rest of the page. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = {};

  static getDerivedStateFromError(error: unknown): ErrorBoundaryState {
    return { reason: getErrorMessage(error) };
  }

  static getDerivedStateFromProps({ resetKey }: ErrorBoundaryProps, state: ErrorBoundaryState): ErrorBoundaryState {
    return resetKey === state.resetKey ? state : { resetKey, reason: undefined };
  }

  override render(): ReactNode {
    return this.state.reason === undefined ? this.props.children : this.props.fallback(this.state.reason);
  }
}
