import { execFileSync } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { objectRef } from '../../src/domain/refs.ts';
import { annotatePageUrl, openAnnotatorTab, countDoneItems } from '../browser-heddle.ts';
import { PROJECT } from '../data.ts';
import { Api, HEDDLE, startServer } from '../server.ts';
import { type BenchmarkedProduct, QUESTION } from './benchmarked-product.ts';

export async function startHeddle(dataDir: string): Promise<BenchmarkedProduct> {
  const addUser = (role: string): string => {
    const command = [HEDDLE, 'user', 'add', role, '--role', role, '--project', PROJECT, '--data', dataDir];
    return execFileSync(process.execPath, command, { stdio: 'pipe' }).toString().trim().split('\n').at(-1) ?? '';
  };
  const [manager, annotator] = [addUser('manager'), addUser('annotator')];
  const server = await startServer(['--data', dataDir]);
  const api = new Api(server.url, manager);

  const { name, options } = QUESTION;
  const val = { name, field_schema: { type: 'string', enum: options } };
  const obj = { project_id: PROJECT, object_id: name, val, builtin_object_class: 'AnnotationSpec' };
  const { digest } = z.object({ digest: z.string() }).parse(JSON.parse(await api.post('/obj/create', { obj })));
  const queue = { name: 'Review', scorer_refs: [objectRef(PROJECT, name, digest)] };
  const { id } = z.object({ id: z.string() }).parse(JSON.parse(await api.post('/annotation_queues', queue)));
  return {
    ...server,
    name: 'Heddle',
    importItems: async (json) => {
      const columns = 'input=system&input=question&output=reply';
      await text(await api.send('POST', `/calls/import?project_id=${PROJECT}&file_name=items.json&${columns}`, json));
      await api.post(`/annotation_queues/${id}/items`, { filter: { op_names: ['items'] } });
    },
    itemsDone: () => countDoneItems(api, id),
    openTab: async () => {
      const tab = await openAnnotatorTab(annotator, ['2']);
      await tab.confineTo(server.url);
      await tab.visit(annotatePageUrl(server.url, id));
      return tab;
    },
  };
}
