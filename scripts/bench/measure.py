"""Runs the commands on stdin one after the other, and prints their wall time and the largest peak memory."""

import json
import resource
import subprocess
import sys
import time

start = time.perf_counter()
for command in json.load(sys.stdin):
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
seconds = time.perf_counter() - start
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(json.dumps({"seconds": seconds, "megabytes": peak / (1024 * 1024 if sys.platform == "darwin" else 1024)}))
