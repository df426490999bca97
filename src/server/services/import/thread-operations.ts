import type { User } from '../../../domain/accounts/roles.ts';
import type { ImportOptions, ImportReport } from '../../../domain/contract/imports.ts';
import { openServices, type StoreLocation } from '../context.ts';
import { importFile } from './import-file.ts';
import { SharedImportProgress } from './shared-progress.ts';

export interface ImportThread {
  location: StoreLocation;
  /** This is the memory of a `SharedImportProgress`. */
  shared: SharedArrayBuffer;
}

/** An import thread offers these operations. It opens a store of its own. */
export const threadOperations = {
  async importFile(
    { location, shared }: ImportThread,
    user: User,
    path: string,
    options: ImportOptions,
  ): Promise<ImportReport> {
    const sharedProgress = new SharedImportProgress(shared);
    const services = await openServices(location);
    try {
      return await importFile({ ...services, user }, path, options, {
        onProgress: (progress) => sharedProgress.advance(progress),
      });
    } finally {
      await services.store.close();
    }
  },
};
