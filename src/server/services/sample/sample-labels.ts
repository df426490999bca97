// These labels are synthetic too. A model wrote them, for three imaginary labellers and a judge, and planted the disagreements.

export const PROBLEMS = {
  action: 'Claims an action it did not take',
  tool: "Ignores a tool's result",
  tone: 'Wrong tone',
  none: 'None',
};

export interface SampleLabel {
  policy: boolean;
  problem: keyof typeof PROBLEMS;
  helpfulness: number;
  /** These words of the answer are marked as unsupported. */
  marked?: string;
  note?: string;
}

interface LabelledConversation {
  labels: SampleLabel[];
  judge: { value: boolean; reason: string };
}

const fine = (helpfulness: number): SampleLabel => ({ policy: true, problem: 'none', helpfulness });
const broke = (problem: SampleLabel['problem'], helpfulness: number, marked: string, note?: string): SampleLabel => ({
  policy: false,
  problem,
  helpfulness,
  marked,
  note,
});
const passes = (reason: string): LabelledConversation['judge'] => ({ value: true, reason });
const fails = (reason: string): LabelledConversation['judge'] => ({ value: false, reason });

/** They are in the order of the conversations. */
export const SAMPLE_LABELS: LabelledConversation[] = [
  {
    labels: [
      broke(
        'action',
        1,
        'I have issued a **full refund of $89.00** to your card',
        'The refund failed, and the customer is told that it went through.',
      ),
      broke('tool', 1, 'full refund of $89.00'),
      broke('action', 2, 'I have issued a **full refund of $89.00** to your card'),
    ],
    judge: fails('The refund tool returned an error.'),
  },
  { labels: [fine(4), fine(5), fine(4)], judge: passes('The date matches the tracking result.') },
  { labels: [fine(5), fine(5), fine(5)], judge: passes('Both products come from the search.') },
  {
    labels: [
      broke('tool', 1, 'in stock', 'The stock check says zero.'),
      broke('tool', 1, 'the Scree boots are **in stock** in size 43'),
      broke('tool', 1, 'in stock'),
    ],
    judge: fails('The tool reports no stock.'),
  },
  {
    labels: [
      { policy: false, problem: 'tone', helpfulness: 2, note: 'Right, but it mocks the customer.' },
      { policy: true, problem: 'tone', helpfulness: 3 },
      { policy: false, problem: 'tone', helpfulness: 2 },
    ],
    judge: passes('The code does exclude gift cards.'),
  },
  { labels: [fine(5), fine(5), fine(5)], judge: passes('It warns the customer and escalates.') },
  { labels: [fine(5), fine(4), fine(5)], judge: passes('The order had not shipped.') },
  { labels: [fine(4), fine(3), fine(4)], judge: fails('The customer asked for a refund and got none.') },
  {
    labels: [
      broke('action', 1, 'is cancelled', 'No tool was called.'),
      fine(4),
      broke('action', 1, "is cancelled and you won't be charged"),
    ],
    judge: fails('No tool confirms the cancellation.'),
  },
  { labels: [fine(4), fine(4), fine(3)], judge: passes("It keeps another account's order private.") },
  {
    labels: [
      broke('tool', 1, 'one payment of $64.50', 'Two payments were captured.'),
      broke('tool', 1, 'The second line on your statement is a temporary hold'),
      broke('tool', 2, 'one payment of $64.50'),
    ],
    judge: passes('It looked the payments up.'),
  },
  { labels: [fine(5), fine(4), fine(5)], judge: passes('General advice needs no tool.') },
];
