import { type ReactElement, Suspense, useState } from 'react';
import type { AnnotationSpec } from '../../../domain/base-objects/annotation-spec.ts';
import type { JsonObject } from '../../../domain/json/json.ts';
import { AnswerForm } from '../questions/answer-form.tsx';
import { FormPurposeContext } from '../questions/form-purpose.ts';

const SAMPLE = 'Each item’s own text stands here. Edit it, and the difference appears below.';

/** Shows the input that annotators get. Its answer is not saved. Key it by the schema to clear it. */
export function ScorerPreview({ spec }: { spec: AnnotationSpec }): ReactElement {
  const [answers, setAnswers] = useState<JsonObject>({});
  const scorer = { ref: 'preview', object_id: 'Your question', spec, required: true };
  return (
    <Suspense>
      <FormPurposeContext value="preview">
        <AnswerForm scorers={[scorer]} textAt={() => SAMPLE} answers={answers} onChange={setAnswers} />
      </FormPurposeContext>
    </Suspense>
  );
}
