import { Stack } from '@mui/material';
import type { ReactElement } from 'react';
import type { StoredObject } from '../../../domain/base-objects/stored-object.ts';
import { valueAt } from '../../../domain/calls/paths.ts';
import { isJsonObject, type Json } from '../../../domain/json/json.ts';
import { isRef, parseRef } from '../../../domain/refs.ts';
import { useFileText } from '../../api/use-file-text.ts';
import { CodeSnippet } from '../../ui/code-snippet.tsx';
import { Loaded } from '../../ui/loading/page-states.tsx';
import { refLink } from '../../ui/navigation/ref-link.tsx';
import { JsonTree } from '../../ui/viewer/values/json-tree.tsx';
import { TextCard } from '../../ui/viewer/layout/styles.ts';
import { TableRows } from './table-rows.tsx';

/** These keys are hidden, because the page's subtitle already names the class. */
const CLASS_KEYS = ['_type', '_class_name', '_bases'];

function tableIn(value: Json | undefined): { project_id: string; digest: string } | undefined {
  const ref = isRef(value) ? parseRef(value) : undefined;
  return ref?.kind === 'table' ? { project_id: ref.projectId, digest: ref.id } : undefined;
}

/** Shows an op's code, or an object's fields and then the rows of its tables. */
export function ObjectValue({ object: { project_id, kind, val } }: { object: StoredObject }): ReactElement {
  const code = kind === 'op' && valueAt(val, ['files', 'obj.py']);
  if (typeof code === 'string') return <OpCode project_id={project_id} digest={code} />;
  const fields = isJsonObject(val) ? Object.entries(val).filter(([key]) => !CLASS_KEYS.includes(key)) : undefined;
  const plain = fields?.filter(([, value]) => !tableIn(value));
  const tables = (fields ?? [['rows', val] as const]).flatMap(([name, value]) => {
    const table = tableIn(value);
    return table ? <TableRows key={name} name={name} table={table} /> : [];
  });
  return (
    <Stack sx={{ gap: 2 }}>
      {(tables.length === 0 || Boolean(plain?.length)) && (
        <TextCard role="group" aria-label="Value">
          <JsonTree value={plain ? Object.fromEntries(plain) : val} showLeaf={refLink} />
        </TextCard>
      )}
      {tables}
    </Stack>
  );
}

function OpCode(file: { project_id: string; digest: string }): ReactElement {
  return <Loaded query={useFileText(file)}>{(code) => <CodeSnippet label="Code" code={code} />}</Loaded>;
}
