"""Serves Weave's own in-memory trace server over HTTP on loopback, and prints its address. Usage: weave-server.py KEY"""

import base64
import json
import sys
from email import message_from_bytes
from http.server import BaseHTTPRequestHandler, HTTPServer
from unittest.mock import MagicMock

# These call models, which no test asks for.
for name in ["litellm", "openai", "weave.trace_server.model_providers", "weave.trace_server.model_providers.model_providers"]:
    sys.modules[name] = MagicMock()

from weave.trace_server import errors  # noqa: E402
from weave.trace_server import trace_server_interface as api  # noqa: E402
from weave.trace_server.external_to_internal_trace_server_adapter import ExternalTraceServer, IdConverter  # noqa: E402
from weave.trace_server.in_memory_trace_server import InMemoryTraceServer  # noqa: E402


def encode(text):
    return base64.b64encode(text.encode()).decode()


def decode(text):
    return base64.b64decode(text).decode()


class Ids(IdConverter):
    """A project's internal id differs from Heddle's, as on any real deployment, and so do the digests of values with refs."""

    def ext_to_int_project_id(self, project_id):
        return encode(f"Project:{project_id}")

    def int_to_ext_project_id(self, project_id):
        return decode(project_id).removeprefix("Project:")

    ext_to_int_run_id = ext_to_int_user_id = staticmethod(encode)
    int_to_ext_run_id = int_to_ext_user_id = staticmethod(decode)


weave = ExternalTraceServer(InMemoryTraceServer(), Ids())
ROUTES = {
    "/call/start": (weave.call_start, api.CallStartReq),
    "/call/end": (weave.call_end, api.CallEndReq),
    "/v2/acme/support/calls/complete": (weave.calls_complete, api.CallsUpsertCompleteReq),
    "/calls/stream_query": (weave.calls_query_stream, api.CallsQueryReq),
    "/obj/create": (weave.obj_create, api.ObjCreateReq),
    "/refs/read_batch": (weave.refs_read_batch, api.RefsReadBatchReq),
    "/table/create": (weave.table_create, api.TableCreateReq),
    "/table/query": (weave.table_query, api.TableQueryReq),
    "/file/create": (weave.file_create, api.FileCreateReq),
    "/file/content": (weave.file_content_read, api.FileContentReadReq),
    "/feedback/create": (weave.feedback_create, api.FeedbackCreateReq),
    "/feedback/batch/create": (weave.feedback_create_batch, api.FeedbackCreateBatchReq),
    "/feedback/query": (weave.feedback_query, api.FeedbackQueryReq),
    "/feedback/purge": (weave.feedback_purge, api.FeedbackPurgeReq),
}


class Front(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        if self.headers["Authorization"] != f"Basic {encode('api:' + sys.argv[1])}":
            return self.reply(401, '{"detail": "Unauthorized"}')
        try:
            self.answer(body)
        except errors.NotFoundError as error:
            self.reply(404, json.dumps({"reason": str(error)}))
        except Exception as error:
            self.reply(400, json.dumps({"reason": repr(error)}))

    def answer(self, body):
        method, request_class = ROUTES[self.path]
        fields = self.read_form(body) if self.path == "/file/create" else json.loads(body)
        # The test's client adds a project to every request.
        if "project_id" not in request_class.model_fields:
            fields.pop("project_id", None)
        if self.path.endswith("create") and "feedback" in self.path:
            for row in fields.get("batch", [fields]):
                row["wb_user_id"] = "pipeline"
        result = method(request_class(**fields))
        if self.path == "/file/content":
            self.reply(200, result.content, "application/octet-stream")
        elif self.path == "/calls/stream_query":
            self.reply(200, "".join(call.model_dump_json() + "\n" for call in result), "application/jsonl")
        else:
            self.reply(200, result.model_dump_json())

    def read_form(self, body):
        form = message_from_bytes(f"Content-Type: {self.headers['Content-Type']}\r\n\r\n".encode() + body)
        project, file = (part.get_payload(decode=True) for part in form.get_payload())
        return {"project_id": project.decode(), "name": "file", "content": file}

    def reply(self, status, content, media_type="application/json"):
        data = content if isinstance(content, bytes) else content.encode()
        self.send_response(status)
        self.send_header("Content-Type", media_type)
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *_):
        pass


server = HTTPServer(("127.0.0.1", 0), Front)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
