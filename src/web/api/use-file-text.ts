import { useQuery } from '@tanstack/react-query';
import { readFile } from '../../domain/contract/files.ts';
import type { RequestOf } from '../../domain/contract/route.ts';
import { sendForText } from './client.ts';
import type { Query } from './route-hooks.ts';

/** Reads a saved file as UTF-8. It is never refetched, because the content of a digest cannot change. */
export function useFileText(request: RequestOf<typeof readFile>): Query<typeof readFile> {
  return useQuery({
    queryKey: [readFile.method, readFile.path, request],
    queryFn: ({ signal }) => sendForText(readFile, request, signal),
    staleTime: Infinity,
  });
}
