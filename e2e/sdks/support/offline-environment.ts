/** Returns variables with which every address of a client is `url`, its folders are `home`, and it reports nothing. */
export function offlineEnvironment(url: string, home: string, apiKey = 'any'): Record<string, string> {
  return {
    HOME: home,
    TMPDIR: home,
    WANDB_API_KEY: apiKey,
    WANDB_BASE_URL: url,
    WANDB_PUBLIC_BASE_URL: url,
    WANDB_APP_URL: url,
    WF_TRACE_SERVER_URL: url,
    WEAVE_TRACE_BASE_URL: url,
    OTEL_EXPORTER_OTLP_ENDPOINT: url,
    WANDB_ERROR_REPORTING: 'false',
    WEAVE_LOG_LEVEL: 'WARNING',
  };
}
