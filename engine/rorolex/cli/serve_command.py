"""The command that starts the local application."""

import gc
import socket
import sys
import threading
import webbrowser

import click

from rorolex import api
from rorolex.cli import options
from rorolex.errors import Fault, InputError


@click.command(short_help="Open all this in the browser.")
@click.option("--port", type=click.IntRange(0, 65535), default=8325, show_default=True, help="0 takes any free port.")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--browser/--no-browser", default=None, help="Open the browser. Default: when run from a terminal.")
@options.rules
def serve(port: int, host: str, browser: bool | None, rules: tuple[str, ...]) -> None:
    """Starts the application and its HTTP API on this computer, and opens it in the browser. Ctrl+C stops it.

    \b
    Example:
      rorolex serve
    """
    import uvicorn

    from rorolex.web.application import create_app
    from rorolex.web.guard import is_loopback

    app = create_app(api.load_law(rules), host)
    gc.freeze()  # the collector need not sweep the rules and the ports at each upload
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", None) or "it is not an address").partition(" (")[0]
        raise InputError(Fault(f"{host}, port {port}", f"{cause}. Choose another --port or --host.")) from None
    if not is_loopback(host):
        click.echo(
            "Warning: other computers can reach this address. There is no password and no encryption, and whoever "
            "connects can attach and remove official texts.",
            err=True,
        )
    address = f"[{host}]" if ":" in host else host
    port = listener.getsockname()[1]
    click.echo(f"rorolex is at http://{address}:{port}/")
    if browser or (browser is None and sys.stdout.isatty()):
        # A server that listens everywhere is opened on loopback. Some browsers do not return until they are closed.
        opened = {"0.0.0.0": "127.0.0.1", "": "127.0.0.1", "[::]": "[::1]"}.get(address, address)
        threading.Thread(target=webbrowser.open, args=[f"http://{opened}:{port}/"], daemon=True).start()
    # A page's URL holds a ship's facts, so requests are not logged.
    uvicorn.Server(uvicorn.Config(app, log_level="warning", access_log=False, server_header=False)).run([listener])
