"""The process of Prefect's server: `python -m liquida.service.server_process PORT [ui]`."""

import gc
import os
import sys
import threading
from pathlib import Path


def main(port: int, with_ui: bool) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.disable()  # Starting makes millions of objects, and no garbage worth the search.
    import uvicorn
    from prefect.server.api.server import create_app

    if not (database := Path(os.environ["PREFECT_HOME"], "prefect.db")).exists():
        from liquida.service.server_database import create_database

        create_database(database)
    app = create_app(ephemeral=not with_ui, final=True)
    gc.freeze()
    gc.set_threshold(100_000)
    gc.enable()
    uvicorn.run(app, host="127.0.0.1", port=port, log_level="warning")


def _end_with_parent() -> None:
    """Standard input closes when the parent dies, even if it was killed. So no server is left behind."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


if __name__ == "__main__":
    main(int(sys.argv[1]), "ui" in sys.argv[2:])
