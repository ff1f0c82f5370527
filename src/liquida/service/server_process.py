"""The process of Prefect's server: `python -m liquida.service.server_process PORT [ui]`."""

import gc
import subprocess
import sys

from liquida.service.children import end_with_parent


def main(port: int, with_ui: bool) -> None:
    end_with_parent()
    gc.disable()  # Starting makes millions of objects, and no garbage worth the search.
    try:
        from liquida.service.server_shortcuts import prepare

        serve = prepare(port, with_ui)
    except Exception as error:  # noqa: BLE001  Whatever a later Prefect has changed.
        print(f"The quick start failed ({error!r}), so Prefect starts by itself.", flush=True)
        gc.enable()
        _start_publicly(port, with_ui)
    else:
        gc.freeze()
        gc.set_threshold(100_000)
        gc.enable()
        serve()


def _start_publicly(port: int, with_ui: bool) -> None:
    """In a new process, since this one may hold half of Prefect. It is in our group, and so ends with us."""
    command = [sys.executable, "-P", "-m", "prefect", "--no-prompt", "server", "start", "--host", "127.0.0.1"]
    options = ["--port", str(port), "--ui" if with_ui else "--no-ui", "--analytics-off"]
    sys.exit(subprocess.call([*command, *options], stdin=subprocess.DEVNULL))


if __name__ == "__main__":
    main(int(sys.argv[1]), "ui" in sys.argv[2:])
