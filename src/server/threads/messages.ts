import type { RefusalStatus } from '../../domain/refusal.ts';

// Messages cross as JSON text, since structured cloning would strip an `ExactNumber` of its class. A result that
// is a typed array crosses as it is, which spares the receiver parsing it.

/** An operation that is a generator answers with nothing. Each later request of that id resumes or ends it. */
export type WorkerRequest = { id: number } & ({ operation: string; args: unknown[] } | { step: 'next' | 'return' });

export interface WorkerResponse {
  id: number;
  result?: unknown;
  failure?: { message: string; stack?: string; status?: RefusalStatus; details?: Record<string, unknown> };
}
