// This file evaluates the query language in the plainest way, one call at a time, to check the compiled SQL against. It
// shares no code with the compiler, and works on ordinary JSON values.

/** This is a value with its type. `null` stands for SQL's NULL. */
interface Typed {
  type: string;
  value: string | number | boolean | null;
  raw?: unknown;
  literal?: boolean;
}

const TEXT_COLUMNS = ['id', 'op_name', 'parent_id', 'exception', 'display_name'];

function at(root, path: string) {
  return path
    .split(/(?<!\\)\./)
    .map((segment) => segment.replaceAll('\\.', '.'))
    .reduce((value, key) => {
      if (Array.isArray(value)) return /^-?\d+$/.test(key) ? value.at(Number(key)) : undefined;
      return value && typeof value === 'object' && Object.hasOwn(value, key) ? value[key] : undefined;
    }, root);
}

function jsonField(raw): Typed {
  const value = raw == null || raw === 'null' ? '' : typeof raw === 'string' ? raw : JSON.stringify(raw);
  return { type: 'json', value, raw };
}

const feedbackPath = (path: string) => /^feedback\.\[(.+?)\]\.(.*)$/s.exec(path);

function field(call, rows, path: string): Typed {
  const feedback = feedbackPath(path);
  if (feedback) return jsonField(at(rows[feedback[1]], feedback[2]));
  if (TEXT_COLUMNS.includes(path) || path === 'summary.weave.status') return { type: 'text', value: at(call, path) };
  if (path === 'summary.weave.latency_ms') return { type: 'int', value: at(call, path) ?? null };
  return jsonField(at(call, path));
}

function cast({ type, value }: Typed, to: string): Typed {
  if (value === null || type === to) return { type: to, value };
  if (to === 'text') return { type: to, value: String(value) };
  if (type === 'bool') return { type: to, value: Number(value) };
  const text = String(value);
  if (to === 'bool')
    return { type: to, value: ['true', '1'].includes(text) || (['false', '0'].includes(text) ? false : null) };
  const pattern = to === 'int' ? /^[+-]?\d+$/ : /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
  return { type: to, value: pattern.test(text) ? Number(text) : null };
}

function unified(operands: Typed[]) {
  const to = ['double', 'int', 'bool'].find((type) => operands.some((operand) => operand.type === type));
  return operands.map((operand) => {
    const isText = operand.type === 'text' || operand.type === 'json';
    return to && isText ? cast(operand, to === 'int' && operand.literal ? 'double' : to).value : operand.value;
  });
}

function compare(a, b): number {
  return typeof a === 'string' ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : Math.sign(a - b);
}

const any = (truths) => (truths.includes(true) ? true : truths.includes(null) ? null : false);
const not = (truth) => (truth === null ? null : !truth);
const HOLDS_AT = { $eq: [0], $gt: [1], $gte: [0, 1], $lt: [-1], $lte: [-1, 0] };

function evaluate(node, call, rows): Typed {
  const [[operator, argument]] = Object.entries<never>(node);
  const of = (inner) => evaluate(inner, call, rows);
  const truth = (inner) => cast(of(inner), 'bool').value;
  const bool = (value) => ({ type: 'bool', value });
  switch (operator) {
    case '$literal': {
      const number = Number.isInteger(argument) ? 'int' : 'double';
      return {
        type: { string: 'text', boolean: 'bool', number, object: 'null' }[typeof argument],
        value: argument,
        literal: true,
      };
    }
    case '$getField':
      return field(call, rows, argument);
    case '$convert':
      if (argument.to === 'exists') return bool(of(argument.input).value !== null);
      return cast(of(argument.input), argument.to === 'string' ? 'text' : argument.to);
    case '$size': {
      const typed = of(argument);
      const raw = typed.type === 'json' ? typed.raw : cast(typed, 'text').value;
      const size =
        typeof raw === 'string' ? [...raw].length : raw && typeof raw === 'object' ? Object.keys(raw).length : null;
      return { type: 'int', value: size };
    }
    case '$not':
      return bool(not(truth(argument[0])));
    case '$or':
      return bool(any(argument.map(truth)));
    case '$and':
      return bool(not(any(argument.map(truth).map(not))));
    case '$contains': {
      const [text, part] = [argument.input, argument.substr].map((inner) => cast(of(inner), 'text').value);
      if (text === null || part === null) return bool(null);
      return bool(argument.case_insensitive ? text.toLowerCase().includes(part.toLowerCase()) : text.includes(part));
    }
    default: {
      const operands = argument.flat().map(of);
      const [left, ...right] = unified(operands);
      if (operator === '$eq' && operands.some(({ type }) => type === 'null'))
        return bool(left === null && right[0] === null);
      const holds = HOLDS_AT[operator] ?? [0];
      return bool(
        any(right.map((other) => (left === null || other === null ? null : holds.includes(compare(left, other))))),
      );
    }
  }
}

const rowsOfType = (call, type) => call.feedback.filter((row) => type === '*' || row.feedback_type === type);

/** `call.feedback` lists its feedback rows. Every combination of one row of each type is tried. */
export function plainlyMatches(expression, call, types: string[]): boolean {
  const combinations = types.reduce(
    (chosen, type) => {
      const rows = rowsOfType(call, type);
      return chosen.flatMap((others) =>
        (rows.length > 0 ? rows : [undefined]).map((row) => ({ ...others, [type]: row })),
      );
    },
    [{}],
  );
  return combinations.some((rows) => cast(evaluate(expression, call, rows), 'bool').value === true);
}

function sortKeys(call, path: string) {
  const type = feedbackPath(path)?.[1];
  const values = type
    ? rowsOfType(call, type).map((row) => field(call, { [type]: row }, path))
    : [field(call, {}, path)];
  if (values[0] && values[0].type !== 'json') return [values[0].value];
  const numbers = values
    .map((value) => cast(value, 'double').value ?? (type ? cast(value, 'bool').value : null))
    .flatMap((number) => (number === null ? [] : [Number(number)]));
  const texts = values.map(({ value }) => value).filter(Boolean);
  if (numbers.length === 0) return [null, texts.sort(compare)[0] ?? null];
  return [numbers.reduce((a, b) => a + b) / numbers.length, path.startsWith('feedback.') ? null : texts[0]];
}

export function plainlySorted(calls, { field: path, direction }) {
  return calls.toSorted((a, b) => {
    const others = sortKeys(b, path);
    const orders = sortKeys(a, path).map((key, index) => {
      const other = others[index];
      if (key === null || other === null) return Number(key === null) - Number(other === null);
      return compare(key, other) * (direction === 'asc' ? 1 : -1);
    });
    return orders.find(Boolean) ?? compare(a.id, b.id);
  });
}
