"""An Overpass server on loopback, which answers from a list of ways."""

import json
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs

_BOUNDS = re.compile(r"\((-?[\d.]+),(-?[\d.]+),(-?[\d.]+),(-?[\d.]+)\)")


class StandIn(ThreadingHTTPServer):
    """`ways` holds (tags, positions). `faults` are given first: (status, body) or "hang"."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/api"
        self.released = threading.Event()
        self.reset()

    def reset(self):
        self.released.set()
        self.released = threading.Event()
        self.ways, self.faults, self.requests = [], [], []

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.released.set()
        self.shutdown()
        self.server_close()

    def answer(self, query):
        south, west, north, east = map(float, _BOUNDS.search(query).groups())
        positions = dict.fromkeys(at for _, line in self.ways for at in line)
        node = {at: number for number, at in enumerate(positions, 1)}
        elements = []
        for number, (tags, line) in enumerate(self.ways, 1):
            if any(west <= lon <= east and south <= lat <= north for lon, lat in line):
                nodes = [node[at] for at in line]
                elements.append({"type": "way", "id": number, "nodes": nodes, "tags": tags})
                elements += [
                    {"type": "node", "id": node[at], "lon": at[0], "lat": at[1]} for at in line
                ]
        return {"osm3s": {"timestamp_osm_base": "2026-01-02T03:04:05Z"}, "elements": elements}


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        server = self.server
        body = self.rfile.read(int(self.headers["Content-Length"])).decode()
        query = parse_qs(body)["data"][0]
        server.requests.append({"path": self.path, "query": query, "headers": dict(self.headers)})
        fault = server.faults.pop(0) if server.faults else None
        if fault == "hang":
            server.released.wait(30)
            return
        status, text = fault or (200, json.dumps(server.answer(query)))
        self.send_response(status)
        self.send_header("Content-Length", str(len(text.encode())))
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *_):
        pass
