"""Clients of a server on loopback. Their time-outs only keep a failing test from hanging."""

import asyncio
import http.client
import json
from contextlib import asynccontextmanager
from types import SimpleNamespace

import aiohttp

LOOPBACK = "127.0.0.1"
PATIENCE_S = 20


def ask(port, path="/", body=None, method=None, **headers):
    connection = http.client.HTTPConnection(LOOPBACK, port, timeout=PATIENCE_S)
    body = json.dumps(body) if isinstance(body, dict) else body
    try:
        connection.request(method or ("GET" if body is None else "POST"), path, body, headers)
        answer = connection.getresponse()
        text = answer.read().decode()
    finally:
        connection.close()
    is_json = "json" in answer.headers["Content-Type"]
    found = json.loads(text) if is_json else None
    return SimpleNamespace(status=answer.status, headers=answer.headers, text=text, json=found)


def finish(work):
    return asyncio.run(asyncio.wait_for(work, PATIENCE_S))


class Page:
    """What a browser would know: the newest of each message, and every frame."""

    def __init__(self, socket):
        self.socket, self.knows, self.frames = socket, {}, []

    async def until(self, is_done):
        while not is_done():
            message = await self.socket.receive()
            if isinstance(message.data, bytes):
                self.frames.append(message.data)
            else:
                self.knows |= message.json()

    async def set(self, name, value):
        await self.socket.send_json({"set": name, "to": value})

    async def catch_up(self):
        """Until the server has answered a message that is sent now."""
        self.knows.pop("alive", None)
        await self.socket.send_json({"alive": True})
        await self.until(lambda: "alive" in self.knows)

    @property
    def controls(self):
        return {each["label"]: each for each in self.knows.get("controls", [])}


@asynccontextmanager
async def page(port, path="/live", **headers):
    url = f"http://{LOOPBACK}:{port}{path}"
    async with aiohttp.ClientSession() as session, session.ws_connect(url, headers=headers) as ws:
        yield Page(ws)
