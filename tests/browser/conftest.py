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


def watched_page(browser, **device):
    """No script of its may fail, and it may ask only its own server."""
    with browser.new_context(**device) as context:
        page, errors, asked = context.new_page(), [], []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: asked.append(request.url))
        yield page
    assert not errors and all(url.startswith("http://127.0.0.1:") for url in asked)


@pytest.fixture
def page(browser):
    yield from watched_page(browser)


@pytest.fixture
def phone(browser):
    screen = {"width": 390, "height": 664}
    yield from watched_page(browser, viewport=screen, has_touch=True, is_mobile=True)


class Finger:
    """Playwright itself can only tap."""

    def __init__(self, page):
        self._page, self._session = page, page.context.new_cdp_session(page)

    def down(self, target, across=0.5):
        box = target.bounding_box()
        self._at = {"x": box["x"] + across * box["width"], "y": box["y"] + box["height"] / 2}
        self._send("touchStart", [self._at])

    def move(self, right, down, steps=20):
        for _ in range(steps):
            self._at = {"x": self._at["x"] + right / steps, "y": self._at["y"] + down / steps}
            self._send("touchMove", [self._at])

    def up(self):
        self._send("touchEnd", [])

    def _send(self, kind, points):
        self._session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})


@pytest.fixture
def touch(phone):
    return Finger(phone)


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
