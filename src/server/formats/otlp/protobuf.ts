// This file reads OTLP's binary form. Import it on demand, because protobufjs is slow to load.
import protobuf from 'protobufjs';
import type { Json } from '../../../domain/json/json.ts';
import { limits } from '../../../domain/limits.ts';
import { Refusal } from '../../../domain/refusal.ts';
import type { Encoding } from './encoding.ts';

// The schema has the fields that Heddle reads, under OTLP's numbers. It differs from OTLP's in two ways, so that one
// malformed span does not lose the others. Spans are bytes, which are decoded one by one, and the syntax is proto2,
// which accepts broken UTF-8.
const { root } = protobuf.parse(`
  syntax = "proto2";
  message Request { repeated ResourceSpans resource_spans = 1; }
  message ResourceSpans { optional Resource resource = 1; repeated ScopeSpans scope_spans = 2; }
  message Resource { repeated KeyValue attributes = 1; }
  message ScopeSpans { optional Scope scope = 1; repeated bytes spans = 2; }
  message Scope { optional string name = 1; optional string version = 2; repeated KeyValue attributes = 3; }
  message Span {
    optional bytes trace_id = 1;
    optional bytes span_id = 2;
    optional string trace_state = 3;
    optional bytes parent_span_id = 4;
    optional string name = 5;
    optional int32 kind = 6;
    optional fixed64 start_time_unix_nano = 7;
    optional fixed64 end_time_unix_nano = 8;
    repeated KeyValue attributes = 9;
    optional uint32 dropped_attributes_count = 10;
    repeated Event events = 11;
    optional uint32 dropped_events_count = 12;
    repeated Link links = 13;
    optional uint32 dropped_links_count = 14;
    optional Status status = 15;
    optional fixed32 flags = 16;
  }
  message Event { optional fixed64 time_unix_nano = 1; optional string name = 2; repeated KeyValue attributes = 3; }
  message Link { optional bytes trace_id = 1; optional bytes span_id = 2; repeated KeyValue attributes = 4; }
  message Status { optional string message = 2; optional int32 code = 3; }
  message KeyValue { optional string key = 1; optional Value value = 2; }
  message Value {
    optional string string_value = 1;
    optional bool bool_value = 2;
    optional int64 int_value = 3;
    optional double double_value = 4;
    optional Values array_value = 5;
    optional KeyValues kvlist_value = 6;
    optional bytes bytes_value = 7;
  }
  message Values { repeated Value values = 1; }
  message KeyValues { repeated KeyValue values = 1; }
  message Response { optional PartialSuccess partial_success = 1; }
  message PartialSuccess { optional int64 rejected_spans = 1; optional string error_message = 2; }
  message LogsRequest { repeated ResourceLogs resource_logs = 1; }
  message ResourceLogs { optional Resource resource = 1; repeated ScopeLogs scope_logs = 2; }
  message ScopeLogs { optional Scope scope = 1; repeated bytes log_records = 2; }
  message LogRecord {
    optional fixed64 time_unix_nano = 1;
    optional Value body = 5;
    repeated KeyValue attributes = 6;
    optional bytes trace_id = 9;
    optional bytes span_id = 10;
    optional fixed64 observed_time_unix_nano = 11;
    optional string event_name = 12;
  }
  message LogsResponse { optional LogsPartialSuccess partial_success = 1; }
  message LogsPartialSuccess { optional int64 rejected_log_records = 1; optional string error_message = 2; }
  message RpcStatus { optional string message = 2; }
`);

const TYPES = {
  trace: {
    request: root.lookupType('Request'),
    record: root.lookupType('Span'),
    response: root.lookupType('Response'),
  },
  log: {
    request: root.lookupType('LogsRequest'),
    record: root.lookupType('LogRecord'),
    response: root.lookupType('LogsResponse'),
  },
};

/**
 * Limits the number of fields. An empty field takes two bytes to send and a hundred to hold, so the size of a body does
 * not bound memory.
 */
function countingReader(bytes: Buffer): protobuf.Reader {
  const reader = protobuf.Reader.create(bytes);
  const readTag = reader.tag.bind(reader);
  let fields = 0;
  reader.tag = () => {
    if (++fields > limits.protobufFields) {
      throw new Refusal(413, `The message has more fields than the limit of ${limits.protobufFields}.`);
    }
    return readTag();
  };
  return reader;
}

function decode(type: protobuf.Type, bytes: Buffer): Json {
  return type.toObject(type.decode(countingReader(bytes)), { longs: String, bytes: String, json: true });
}

function encode(type: protobuf.Type, value: object): Uint8Array {
  return type.encode(type.fromObject(value)).finish();
}

export const protobufEncoding: Encoding = {
  name: 'OTLP protobuf',
  readExport: (bytes, { name }) => decode(TYPES[name].request, bytes),
  readRecord: (base64, { name }) =>
    decode(TYPES[name].record, Buffer.from(typeof base64 === 'string' ? base64 : '', 'base64')),
  writeResponse: (answer, { name }) => encode(TYPES[name].response, answer),
  writeStatus: (message) => encode(root.lookupType('RpcStatus'), { message }),
};
