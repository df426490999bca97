import { percentEncoded, projectHeader } from '../../../domain/project-header.ts';

interface Recipe {
  /** Identifies the recipe in the URL. */
  id: string;
  name: string;
  snippets: { label: string; code: string }[];
  remark: string;
}

/** A project's name may hold spaces, quotes and `$`. */
function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

function exported(variables: Record<string, string>): string[] {
  return Object.entries(variables).map(([name, value]) => `export ${name}=${shellWord(value)}`);
}

/** Returns the lines that make each kind of client log to this server and project. */
export function recipesFor(origin: string, projectId: string, apiKey: string): [Recipe, ...Recipe[]] {
  const project = JSON.stringify(projectId);
  const sdk = exported({ WANDB_BASE_URL: origin, WF_TRACE_SERVER_URL: origin, WANDB_API_KEY: apiKey });
  // An exporter decodes its list of headers once, before it sends them.
  const inHeader = percentEncoded(projectHeader(projectId));
  const otel = (signal: 'TRACES' | 'LOGS'): string[] =>
    exported({
      [`OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`]: `${origin}/v1/${signal.toLowerCase()}`,
      [`OTEL_EXPORTER_OTLP_${signal}_PROTOCOL`]: 'http/protobuf',
      [`OTEL_EXPORTER_OTLP_${signal}_HEADERS`]: `project_id=${inHeader},wandb-api-key=${apiKey}`,
    });
  const capture = exported({ OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT: 'true' });
  const python = `import weave

weave.init(${project})

@weave.op
def greet(name: str) -> str:
    return f"Hello, {name}"

greet("Heddle")`;
  const node = `import * as weave from "weave";

await weave.init(${project});

const greet = weave.op(async function greet(name) {
  return \`Hello, \${name}\`;
});

await greet("Heddle");`;
  return [
    {
      id: 'python',
      name: 'Python',
      snippets: [
        {
          label: 'Shell',
          code: [
            'pip install weave',
            ...sdk,
            ...exported({ WANDB_ERROR_REPORTING: 'false', WEAVE_USE_SERVER_CACHE: 'false' }),
          ].join('\n'),
        },
        { label: 'hello.py', code: python },
      ],
      remark:
        'Code that already uses Weave needs only the variables. The last two stop the SDK from sending error reports to its maker, and from skipping objects that it once sent to another server.',
    },
    {
      id: 'node',
      name: 'Node',
      snippets: [
        { label: 'Shell', code: ['npm install weave', ...sdk].join('\n') },
        { label: 'hello.mjs', code: node },
      ],
      remark: origin.startsWith('http:')
        ? 'The Node SDK needs both URLs. The links that it prints start with https; change that to http to open them.'
        : 'Code that already uses Weave needs only the variables.',
    },
    {
      id: 'opentelemetry',
      name: 'OpenTelemetry',
      snippets: [
        { label: 'Shell', code: otel('TRACES').join('\n') },
        { label: 'Messages in logs', code: [...otel('LOGS'), ...capture].join('\n') },
      ],
      remark:
        "Start your instrumented program with these set. It must export over HTTP, not gRPC. Each span becomes a call. Only OpenTelemetry's own instrumentations need the second group, because they send messages as logs.",
    },
  ];
}
