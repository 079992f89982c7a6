"""Runs code in a Jupyter kernel and passes on what it says. execute.ts decides what that means.

Standard input is one JSON object: kernel, seconds, mark, barrier and cells. Each line of standard
output is one cell's {"reply", "messages", "failure"}. It stops at the first cell that fails.
"""

import json
import queue
import subprocess
import sys
import time

from jupyter_client.manager import KernelManager

QUIET_SECONDS = 0.2


def receive(manager, get, deadline):
    while time.monotonic() < deadline:
        try:
            return get(timeout=QUIET_SECONDS)
        except queue.Empty:
            if not manager.is_alive():
                raise RuntimeError("the kernel died") from None
    raise RuntimeError("it did not end in time")


def run(manager, client, job, code, result):
    """The kernel may report idle before a cell's last output, so a barrier's mark ends the cell."""
    deadline = time.monotonic() + job["seconds"]

    def execute(source):
        request = client.execute(source, allow_stdin=False)
        while True:
            reply = receive(manager, client.get_shell_msg, deadline)
            if reply["parent_header"].get("msg_id") == request:
                return reply["content"]

    def keep(message):
        result["messages"].append({"type": message["msg_type"], "content": message["content"]})
        return job["mark"] in message["content"].get("text", "")

    result["reply"] = execute(code)
    execute(job["barrier"])
    while not keep(receive(manager, client.get_iopub_msg, deadline)):
        pass
    try:
        while time.monotonic() < deadline:
            keep(client.get_iopub_msg(timeout=QUIET_SECONDS))
    except queue.Empty:
        pass


def main():
    job = json.load(sys.stdin.buffer)
    manager = KernelManager(kernel_name=job["kernel"])
    # Ctrl-C may come while the kernel starts. Left running, it would hold our output open for ever.
    try:
        manager.start_kernel(stdout=subprocess.DEVNULL)
        client = manager.client()
        client.start_channels()
        client.wait_for_ready(timeout=job["seconds"] + 60)
        for code in job["cells"]:
            result = {"reply": {}, "messages": [], "failure": None}
            try:
                run(manager, client, job, code, result)
            except RuntimeError as error:
                result["failure"] = str(error)
            print(json.dumps(result, default=str), flush=True)
            if result["failure"] or result["reply"]["status"] != "ok":
                break
        client.stop_channels()
    finally:
        if manager.has_kernel:
            manager.shutdown_kernel(now=True)


main()
