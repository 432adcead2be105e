#!/usr/bin/python3
"""Adds a participant, calibrates them, follows a recorded session, and saves the recording.

examples/client.py HOST:PORT TOKEN FOLDER

The person is synthetic. For a real one, send "headset" in place of "source" and "speed".
It needs the package websockets.
"""
import asyncio
import json
import pathlib
import sys
import time
import urllib.request
from typing import Any, Optional

import websockets


class Volition:
    def __init__(self, server: str, token: str) -> None:
        self.base = f"{server}/api/v1"
        self.token = token

    def fetch(self, path: str, body: Optional[dict] = None) -> bytes:
        """A GET, or a POST if there is a body."""
        request = urllib.request.Request(
            f"http://{self.base}/{path}",
            None if body is None else json.dumps(body).encode(),
            {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"},
        )
        try:
            with urllib.request.urlopen(request) as answer:
                return answer.read()
        except urllib.error.HTTPError as refusal:
            sys.exit(json.load(refusal)["detail"])

    def call(self, path: str, body: Optional[dict] = None) -> Any:
        return json.loads(self.fetch(path, body))

    def wait_while(self, path: str, state: str) -> Any:
        while (thing := self.call(path))["state"] == state:
            time.sleep(0.2)
        if thing["state"] == "failed":
            sys.exit(thing["reason"])
        return thing

    async def print_gestures(self, session: str) -> None:
        url = f"ws://{self.base}/sessions/{session}/live?to=gestures"
        protocols = ["volition.v1", f"bearer.{self.token.encode().hex()}"]
        async with websockets.connect(url, subprotocols=protocols) as socket:
            async for text in socket:
                message = json.loads(text)
                if message["type"] == "gesture":
                    print("{time:.2f} s: {type}".format(**message["data"]))


def main(server: str, token: str, folder: str) -> None:
    api = Volition(server, token)
    person = api.call("participants", {"name": "P01"})["id"]

    calibration = {
        "participant": person,
        "source": "synthetic:for=switch",
        "speed": 0,
        "application": {"type": "calibration", "for": "switch"},
    }
    profile = api.call("sessions", calibration)["id"]
    api.wait_while(f"sessions/{profile}", "running")
    for detector in api.call(f"profiles/{profile}")["detectors"]:
        print(detector["family"], "is", detector["verdict"]["rating"])

    use = {"profile": profile, "source": "synthetic:take=2,seconds=40", "speed": 8, "record": True}
    session = api.call("sessions", use)["id"]
    asyncio.run(api.print_gestures(session))

    for file in api.wait_while(f"recordings/{session}", "recording")["files"]:
        path = pathlib.Path(folder, f"{session}_{file['name']}")
        path.write_bytes(api.fetch(f"recordings/{session}/files/{file['name']}"))
        print("saved", path)


if __name__ == "__main__":
    main(*sys.argv[1:])
