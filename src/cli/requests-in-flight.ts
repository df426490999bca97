import { EventEmitter, once } from 'node:events';
import type { Server, ServerResponse } from 'node:http';

/**
 * Tracks a server's unfinished responses. Counting connections would not work, because browsers open some that they
 * never use.
 */
export class RequestsInFlight {
  readonly #responses = new Set<ServerResponse>();
  readonly #events = new EventEmitter();
  #draining = false;

  /** Construct this before adding the listener that answers requests. */
  constructor(server: Server) {
    server.on('request', (_, response) => {
      if (this.#draining) response.setHeader('Connection', 'close');
      this.#responses.add(response);
      response.once('close', () => {
        this.#responses.delete(response);
        if (this.count === 0) this.#events.emit('idle');
      });
    });
  }

  get count(): number {
    return this.#responses.size;
  }

  /**
   * Waits up to `ms` for the responses to finish. From now on each response closes its connection, so that no more
   * requests come.
   */
  async drain(ms: number): Promise<void> {
    this.#draining = true;
    for (const response of this.#responses) if (!response.headersSent) response.setHeader('Connection', 'close');
    if (this.count > 0) await once(this.#events, 'idle', { signal: AbortSignal.timeout(ms) }).catch(() => undefined);
  }
}
