import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Fails if the port is in use, so that another server is never mistaken for ours. Port 0 means any. */
export async function findFreePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, '127.0.0.1');
  await once(probe, 'listening');
  // A server on a TCP port has such an address.
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
