import type { RefusalStatus } from '../../domain/refusal.ts';

// Messages are sent as JSON text, because structured cloning would strip an `ExactNumber` of its class. A typed array
// is sent as it is, so that the receiver need not parse it.

/** An operation that is a generator first returns nothing. Each later request with the same id resumes or ends it. */
export type WorkerRequest = { id: number } & ({ operation: string; args: unknown[] } | { step: 'next' | 'return' });

export interface WorkerResponse {
  id: number;
  result?: unknown;
  failure?: { message: string; stack?: string; status?: RefusalStatus; details?: Record<string, unknown> };
}
