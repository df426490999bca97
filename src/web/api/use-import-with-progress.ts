import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import {
  type ImportEvent,
  importEvent,
  type ImportProgress,
  type ImportReport,
  streamImport,
} from '../../domain/contract/imports.ts';
import { tryParseJson } from '../../domain/json/json-text.ts';
import { ApiError } from './api-error.ts';
import { toApiError, type Sent, buildRouteUrl } from './client.ts';
import { useRefresh } from './route-hooks.ts';

export interface ImportStage {
  stage: 'sending' | ImportProgress['stage'];
  share: number;
}

type ImportRequest = Sent<typeof streamImport> & { onProgress: (progress: ImportStage) => void; signal: AbortSignal };

/** Imports a file and reports its progress. The signal stops the import. */
export function useImportWithProgress(): UseMutationResult<ImportReport, ApiError, ImportRequest> {
  // Queries are refreshed after a failure too, since the import may have finished and only its response been lost.
  return useMutation({
    mutationFn: upload,
    onSettled: useRefresh(['projects', 'calls', 'queues', 'items', 'feedback']),
  });
}

/** This uses `XMLHttpRequest`, because `fetch` cannot report upload progress. */
function upload({ file, onProgress, signal, ...request }: ImportRequest): Promise<ImportReport> {
  return new Promise((resolve, reject) => {
    const exchange = new XMLHttpRequest();
    const lastEvent = (): ImportEvent | undefined => {
      const text = exchange.responseText;
      const end = text.lastIndexOf('\n');
      return importEvent.safeParse(tryParseJson(text.slice(text.lastIndexOf('\n', end - 1) + 1, end))).data;
    };
    exchange.upload.onprogress = ({ loaded, total }) => onProgress({ stage: 'sending', share: loaded / (total || 1) });
    exchange.onprogress = () => {
      const event = lastEvent();
      if (event && 'progress' in event) onProgress(event.progress);
    };
    exchange.onloadend = () => {
      const { status, responseText } = exchange;
      const event = lastEvent();
      if (status !== 0 && status !== 200) reject(toApiError(streamImport, status, responseText));
      else if (!event || 'progress' in event) reject(new ApiError(0, 'The connection to the server was lost.'));
      else if ('report' in event) resolve(event.report);
      else reject(new ApiError(event.status, event.refusal.reason, event.refusal));
    };
    signal.throwIfAborted();
    signal.addEventListener('abort', () => exchange.abort());
    exchange.open(streamImport.method, buildRouteUrl(streamImport, request));
    exchange.setRequestHeader('Content-Type', 'application/octet-stream');
    exchange.send(file);
  });
}
