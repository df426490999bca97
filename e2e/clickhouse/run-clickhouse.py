"""Runs the ClickHouse in chdb's library as a command. Usage: run-clickhouse.py LIBRARY ARGUMENT...

chdb's Node binding does not offer this C function, and Python can call it without a compiler.
"""

import ctypes
import os
import signal
import sys

# Ctrl-C also reaches the parent, which then ends the server by closing its standard input.
signal.signal(signal.SIGINT, signal.SIG_IGN)

library, *arguments = sys.argv[1:]
argv = [b"clickhouse", *map(os.fsencode, arguments)]
chdb = ctypes.CDLL(library)
chdb.chdb_query_cmdline.restype = ctypes.c_void_p
chdb.chdb_result_error.argtypes = [ctypes.c_void_p]
chdb.chdb_result_error.restype = ctypes.c_char_p

result = chdb.chdb_query_cmdline(len(argv), (ctypes.c_char_p * len(argv))(*argv))
error = chdb.chdb_result_error(result)
sys.exit(error.decode() if error else 0)
