import { z } from 'zod';
import { jsonObject } from '../common-schemas.ts';
import { findSchemaFault } from '../questions/schema-fault.ts';
import { baseObject } from './base-object.ts';

/** A scorer: one question, whose `field_schema` makes the form control. */
export const annotationSpec = baseObject('AnnotationSpec').extend({
  field_schema: jsonObject
    .superRefine((schema, context) => {
      const fault = findSchemaFault(schema);
      if (fault) context.addIssue({ code: 'custom', message: `Not valid JSON Schema: ${fault}` });
    })
    .default({}),
  unique_among_creators: z.boolean().default(false),
  op_scope: z.array(z.string()).nullable().default(null),
});
export type AnnotationSpec = z.infer<typeof annotationSpec>;
