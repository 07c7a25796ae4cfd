"""The package that `./run example web` builds, served beside the tests' own scripts and three.js."""

import functools
import json
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build-web"
SCHEMES = ("catmull-clark", "bi3", "quartic", "spatch")
sys.path.insert(0, str(ROOT / "examples/web"))
from serve import Browser, serve  # noqa: E402


def kernel_source(path):
    return (ROOT / "kernels" / path).read_bytes()


@functools.cache
def site():
    folder = tempfile.TemporaryDirectory()
    files = [*BUILD.iterdir(), ROOT / "tests/web/cases.js", Path("/usr/share/javascript/three/three.module.js")]
    for file in files:
        (Path(folder.name) / file.name).symlink_to(file)
    (Path(folder.name) / "blank.html").write_text('<link rel="icon" href="data:,"><body data-frames="1">')
    return serve(Path(folder.name)), folder


def open_page(test, name="", **options):
    browser = Browser(site()[0] + name, size=(640, 480), **options)
    test.addCleanup(browser.close)
    browser.wait_for_frame()
    return browser


def in_node(script, folder=ROOT / "tests/web", package=BUILD / "package/index.js"):
    """What the script gives to `answer`. It has the module as `burnish`."""
    start = f"""const burnish = await (await import({json.dumps(str(package))})).load();
        const answer = value => console.log(JSON.stringify(value));"""
    return json.loads(subprocess.run(["node", "--input-type=module", "-e", start + script], cwd=folder, check=True,
                                     stdout=subprocess.PIPE).stdout)
