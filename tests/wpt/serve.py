"""Serves a checkout of the web-platform-tests on loopback, with the checkout's own server.

Prints each origin that the tests use, then an empty line, and serves until standard input ends.
The https ports speak plain HTTP, as a scenario's `hosts` expects.
"""

import importlib
import logging
import socket
import sys
import uuid
from pathlib import Path
from typing import Any

LOOPBACK = "127.0.0.1"
SERVED = ("http", "https")


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])


def trust_forwarded_host(handler: Any) -> None:
    """Tests tell hosts apart by the Host header, which Cutaway's gateway moves aside."""
    parse = handler.parse_request

    def parse_request(self: Any) -> bool:
        parsed = bool(parse(self))
        if parsed and "X-Forwarded-Host" in self.headers:
            self.headers.replace_header("Host", self.headers["X-Forwarded-Host"])
            del self.headers["X-Forwarded-Host"], self.headers["X-Forwarded-Proto"]
        return parsed

    handler.parse_request = parse_request


def main(checkout: Path) -> None:
    sys.path[:0] = [str(checkout), str(checkout / "tools")]
    importlib.import_module("localpaths")  # puts the checkout's libraries on the path
    serve = importlib.import_module("tools.serve.serve")
    handlers, server, stash = (importlib.import_module(f"wptserve.{name}") for name in ("handlers", "server", "stash"))

    logging.disable(logging.CRITICAL)
    trust_forwarded_host(server.Http1WebTestRequestHandler)
    ports = {scheme: [free_port(), free_port()] for scheme in SERVED}
    ports |= {scheme: [free_port()] for scheme in ("ws", "wss", "h2")}
    hook = handlers.StringHandler(Path(__file__).with_name("report-hook.js").read_bytes(), "text/javascript")
    routes = serve.RoutesBuilder()
    routes.add_handler("GET", "/resources/testharnessreport.js", hook)

    with (
        serve.ConfigBuilder(logging.getLogger(), ports=ports, server_host=LOOPBACK, check_subdomains=False) as config,
        stash.StashServer((LOOPBACK, free_port()), authkey=str(uuid.uuid4())),
    ):
        for scheme in SERVED:
            for port in ports[scheme]:
                daemon = server.WebTestHttpd(
                    host=LOOPBACK,
                    port=port,
                    doc_root=str(checkout),
                    routes=routes.get_routes(),
                    rewrites=serve.rewrites,
                    config=config,
                )
                daemon.httpd.scheme = scheme
                daemon.start()
                for domain in sorted(filter(str.isascii, config.domains_set)):
                    print(f"{scheme}://{domain}:{port}")
        print(flush=True)
        sys.stdin.read()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
