"""Playwright is imported late, because the default suite loads this file too."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import ExitStack

import pytest

PATIENCE_MS = 20_000
OFFLINE = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]
COMMAND = "import sys; from ws2812b_variants.host.cli import main; sys.exit(main())"


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE_MS)
    program = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)


@pytest.fixture
def page(browser):
    """No script of its may fail, and it may ask only its own server."""
    with browser.new_context() as context:
        page, errors, asked = context.new_page(), [], []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: asked.append(request.url))
        yield page
    assert not errors and all(url.startswith("http://127.0.0.1:") for url in asked)


@pytest.fixture
def start(tmp_path):
    """Call it to start the command. The process has the page's `url`."""
    with ExitStack() as stack:

        def start(arguments, port=0):
            line = [sys.executable, "-c", COMMAND, *arguments.split(), f"--web={port}"]
            process = subprocess.Popen(line, cwd=tmp_path, stdout=subprocess.PIPE, text=True)
            stack.callback(process.communicate)
            stack.callback(process.terminate)
            process.url, process.port = re.search(r"http:.*:(\d+)/", next(process.stdout)).group(
                0, 1
            )
            return process

        yield start
