import { useEffect, useRef, useState } from 'react';
import type { ImportPreview } from '../../../domain/contract/imports.ts';
import { usePreviewImport } from '../../api/generated/imports.ts';
import { type ImportStage, useImportWithProgress } from '../../api/use-import-with-progress.ts';
import { type FileImport, toImportOptions, toImportProblem, type ReadOptions } from './file-import.ts';
import { readPreviewPart, PART_SIZES } from './preview/preview-part.ts';

export interface FileActions {
  change: (entry: FileImport, changes: Partial<FileImport>) => void;
  reread: (entry: FileImport, changes: ReadOptions) => void;
  start: (entry: FileImport) => void;
  remove: (entry: FileImport) => void;
}

interface Imports extends FileActions {
  /** The most recently chosen files come first. */
  imports: FileImport[];
  add: (files: File[]) => void;
}

/** Previews files, and imports them one after another. One file's failure does not affect the others. */
export function useImports(project_id: string): Imports {
  const { mutateAsync: askPreview } = usePreviewImport();
  const { mutateAsync: upload } = useImportWithProgress();
  const [imports, setImports] = useState<FileImport[]>([]);
  const lastKey = useRef(0);
  const turns = useRef({ preview: Promise.resolve(), import: Promise.resolve() });
  useWarningOnLeave(imports.some(({ run }) => run));

  const changeIf = (applies: (now: FileImport) => boolean, changes: Partial<FileImport>): void =>
    setImports((all) => all.map((now) => (applies(now) ? { ...now, ...changes } : now)));
  const change: FileActions['change'] = ({ key }, changes) => changeIf((now) => now.key === key, changes);

  const loadPreview = async (
    { file, reading }: Pick<FileImport, 'file' | 'reading'>,
    [bytes = 0, ...larger] = PART_SIZES,
  ): Promise<ImportPreview> => {
    const { format, ...part } = await readPreviewPart(file, bytes);
    const preview = await askPreview({ project_id, file_name: file.name, ...reading, ...part });
    const needsMore = part.partial && preview.samples.length === 0 && larger.length > 0;
    return needsMore ? loadPreview({ file, reading }, larger) : { ...preview, format: format ?? preview.format };
  };
  const preview = (entry: FileImport): void => {
    // A late preview for earlier read options must not replace a newer preview.
    const isCurrent = (now: FileImport): boolean => now.key === entry.key && now.reading === entry.reading;
    turns.current.preview = turns.current.preview
      .then(() => loadPreview(entry))
      .then(
        (preview) => changeIf(isCurrent, { previewing: false, preview }),
        (error: unknown) => changeIf(isCurrent, { previewing: false, problem: toImportProblem(error, 'preview') }),
      );
  };

  const start: FileActions['start'] = (entry) => {
    const stopper = new AbortController();
    const { signal } = stopper;
    const show = (changes: Partial<FileImport>): void => changeIf((now) => now.run?.stopper === stopper, changes);
    change(entry, { run: { stopper }, problem: undefined });
    signal.addEventListener('abort', () => show({ run: undefined }));
    const onProgress = (progress: ImportStage): void => show({ run: { stopper, progress } });
    turns.current.import = turns.current.import
      .then(() => upload({ project_id, ...toImportOptions(entry), file: entry.file, onProgress, signal }))
      .then(
        (report) => show({ run: undefined, problem: undefined, report }),
        (error: unknown) => show({ run: undefined, problem: toImportProblem(error, 'import') }),
      );
  };

  return {
    imports,
    change,
    start,
    add: (files) => {
      const added = files.map((file) => ({
        key: ++lastKey.current,
        file,
        reading: {},
        skipBroken: false,
        previewing: true,
      }));
      setImports((all) => [...added, ...all]);
      added.forEach(preview);
    },
    reread: (entry, changes) => {
      const fresh = {
        reading: { ...entry.reading, ...changes },
        columns: undefined,
        labels: entry.labels && { queueId: entry.labels.queueId, uses: new Map() },
        problem: undefined,
        previewing: true,
      };
      change(entry, fresh);
      preview({ ...entry, ...fresh });
    },
    remove: ({ key }) => setImports((all) => all.filter((entry) => entry.key !== key)),
  };
}

/** Warns before the page closes, because closing it stops an import. */
function useWarningOnLeave(busy: boolean): void {
  useEffect(() => {
    if (!busy) return;
    const warn = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [busy]);
}
