"""Runs a module, and prints what it printed as JSON."""

import contextlib
import io
import json
import runpy
import sys

with contextlib.redirect_stdout(io.StringIO()) as output:
    runpy.run_module(sys.argv[1])
print(json.dumps(output.getvalue()))
