"""serve.py FOLDER [OUT.png]: serves the page on 127.0.0.1, or saves a picture of it from headless Chromium."""

import base64
import functools
import http.server
import json
import os
import select
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Any

PATIENCE = 400  # seconds; without a GPU, compiling a scheme can take minutes
QUIET = ("--headless --no-first-run --disable-background-networking --disable-sync --disable-component-update "
         "--no-proxy-server --remote-debugging-pipe --use-angle=swiftshader --enable-unsafe-swiftshader")
WEBGPU = "--enable-unsafe-webgpu --use-webgpu-adapter=swiftshader --enable-features=Vulkan --use-vulkan=swiftshader"


class Files(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *_: Any) -> None:
        pass


def serve(folder: Path) -> str:
    server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), functools.partial(Files, directory=str(folder)))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return f"http://127.0.0.1:{server.server_port}/"


class Browser:
    """One page, driven through the DevTools protocol, which Chromium reads from file 3 and writes to file 4."""

    def __init__(self, url: str, webgpu: bool = True, size: tuple[int, int] = (1100, 700)) -> None:
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        flags = [*QUIET.split(), *WEBGPU.split() * webgpu, *["--no-sandbox"] * (os.geteuid() == 0),
                 "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", f"--user-data-dir={self.profile.name}"]
        self.process = subprocess.Popen(["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null', "sh", "chromium", *flags],
                                        stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0)
        self.count, self.unread, self.session = 0, b"", dict[str, str]()
        self.faults: list[str] = []
        page = self.send("Target.createTarget", url="about:blank")
        self.session = {"sessionId": self.send("Target.attachToTarget", flatten=True, **page)["sessionId"]}
        self.send("Runtime.enable")
        self.send("Log.enable")
        self.send("Emulation.setDeviceMetricsOverride", width=size[0], height=size[1], deviceScaleFactor=1, mobile=False)
        self.send("Page.navigate", url=url)

    def send(self, method: str, **params: Any) -> Any:
        assert self.process.stdin and self.process.stdout
        self.count += 1
        self.process.stdin.write(json.dumps({"id": self.count, "method": method, "params": params, **self.session}).encode() + b"\0")
        while True:
            while b"\0" not in self.unread:
                more = select.select([self.process.stdout], [], [], PATIENCE)[0] and self.process.stdout.read(1 << 20)
                if not more:
                    raise RuntimeError(f"Chromium did not answer {method}")
                self.unread += bytes(more)
            text, self.unread = self.unread.split(b"\0", 1)
            message = json.loads(text)
            entry = message.get("params", {}).get("entry", {})
            if message.get("method") == "Runtime.exceptionThrown" or entry.get("level") == "error" or "Invalid" in entry.get("text", ""):
                self.faults.append(text.decode())
            if message.get("id") == self.count:
                if "error" in message or "exceptionDetails" in message["result"]:
                    raise RuntimeError(text.decode())
                return message["result"]

    def evaluate(self, expression: str) -> Any:
        return self.send("Runtime.evaluate", expression=expression, awaitPromise=True, returnByValue=True)["result"].get("value")

    def wait_for_frame(self, after: int = 0) -> int:
        deadline = time.time() + PATIENCE
        while (frames := int(self.evaluate("+(document.body?.dataset.frames ?? 0)"))) <= after:
            if self.faults or time.time() > deadline:
                raise RuntimeError(f"the page drew nothing: {self.faults or self.evaluate('document.body.innerText')}")
            time.sleep(0.05)
        return frames

    def picture(self, left: int = 0) -> bytes:
        clip = self.evaluate(f"({{x: {left}, y: 0, width: innerWidth - {left}, height: innerHeight, scale: 1}})")
        return base64.b64decode(self.send("Page.captureScreenshot", clip=clip)["data"])

    def close(self) -> None:
        self.process.terminate()
        self.process.communicate()
        self.profile.cleanup()


def main(folder: str, output: str = "") -> None:
    url = serve(Path(folder))
    if not output:
        print(f"Open {url}, and press Ctrl-C here when you are done.", flush=True)
        threading.Event().wait()
    browser = Browser(url)
    try:
        browser.wait_for_frame(1)
        data = browser.picture()
        Path(output).write_bytes(data)
    finally:
        browser.close()


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        pass
    except (OSError, RuntimeError) as error:
        sys.exit(str(error))
