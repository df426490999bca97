<clickhouse>
  <listen_host>127.0.0.1</listen_host>
  <send_crash_reports>
    <enabled>false</enabled>
    <send_logical_errors>false</send_logical_errors>
  </send_crash_reports>
</clickhouse>
