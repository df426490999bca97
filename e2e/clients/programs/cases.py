"""Runs the case that the argument names. Each has a process of its own, because instrumentations patch their clients."""

import base64
import os
import random
import struct
import sys
import zlib

from opentelemetry import logs, trace
from opentelemetry.exporter.otlp.proto.http.log_exporter import OTLPLogExporter
from opentelemetry.exporter.otlp.proto.http.trace_exporter import OTLPSpanExporter
from opentelemetry.sdk.logs import LoggerProvider
from opentelemetry.sdk.logs.export import BatchLogRecordProcessor
from opentelemetry.sdk.resources import Resource
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.export import BatchSpanProcessor

MODEL = "stand-in"
SYSTEM = "Answer in one sentence."
QUESTION = "Where is order 7?"
TURNS = [
    {"role": "user", "content": "Good morning."},
    {"role": "assistant", "content": "How can I help?"},
    {"role": "user", "content": QUESTION},
]


def start_telemetry():
    resource = Resource({"service.name": "shop"})
    spans, records = TracerProvider(resource=resource), LoggerProvider(resource=resource)
    spans.add_span_processor(BatchSpanProcessor(OTLPSpanExporter()))
    records.add_log_record_processor(BatchLogRecordProcessor(OTLPLogExporter()))
    trace.set_tracer_provider(spans)
    logs.set_logger_provider(records)


def chat(turns=TURNS, **settings):
    from openai import OpenAI

    OpenAI().chat.completions.create(model=MODEL, messages=[{"role": "system", "content": SYSTEM}, *turns], **settings)


def start_openinference():
    from openinference.instrumentation.openai import OpenAIInstrumentor

    start_telemetry()
    OpenAIInstrumentor().instrument()


def openinference_chat():
    start_openinference()
    with trace.get_tracer("shop").start_as_current_span("handle ticket"):
        chat()


def openinference_responses():
    from openai import OpenAI

    start_openinference()
    OpenAI().responses.create(model=MODEL, instructions=SYSTEM, input=TURNS)


def openllmetry():
    from opentelemetry.instrumentation.openai import OpenAIInstrumentor

    start_telemetry()
    OpenAIInstrumentor().instrument()
    chat()


def otel_openai_logs(capture="true"):
    os.environ["OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT"] = capture
    from opentelemetry.instrumentation.openai_v2 import OpenAIInstrumentor

    start_telemetry()
    OpenAIInstrumentor().instrument()
    chat()


def otel_openai_details():
    os.environ["OTEL_SEMCONV_STABILITY_OPT_IN"] = "gen_ai_latest_experimental"
    os.environ["OTEL_INSTRUMENTATION_GENAI_EMIT_EVENT"] = "true"
    otel_openai_logs("event_only")


def pydantic_ai():
    from pydantic_ai import Agent

    start_telemetry()
    Agent.instrument_all()
    agent = Agent(f"openai-chat:{MODEL}", name="support", instructions=SYSTEM)

    @agent.tool_plain
    def find_order(order: int) -> str:
        return "shipped"

    agent.run_sync(QUESTION)


def start_weave():
    import weave

    return weave.init("acme/support")


def weave_openai():
    client = start_weave()
    chat()
    chat(temperature=0.2)
    client.flush()


def weave_anthropic():
    from anthropic import Anthropic

    client = start_weave()
    Anthropic().messages.create(model=MODEL, max_tokens=100, system=SYSTEM, messages=TURNS)
    client.flush()


def draw_noise(side=56):
    """Returns a PNG that is too large for Weave to keep within a call."""

    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    rows = b"".join(b"\0" + random.Random(row).randbytes(side * 3) for row in range(side))
    header = struct.pack(">IIBBBBB", side, side, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def weave_content():
    import weave

    client = start_weave()
    image = weave.Content.from_bytes(draw_noise(4), extension="png", mimetype="image/png")
    ref = weave.publish(image, name="parcel")
    for url in (ref.uri, f"data:image/png;base64,{base64.b64encode(draw_noise()).decode()}"):
        blocks = [{"type": "text", "text": QUESTION}, {"type": "image_url", "image_url": {"url": url}}]
        chat([{"role": "user", "content": blocks}])
    client.flush()


globals()[sys.argv[1].replace("-", "_")]()
