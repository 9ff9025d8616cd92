"""The commands that run the service: `serve`, `worker`, `backup` and `demo`.

The service itself is in `checker.service`. Its client, the `submit` command, is in `submit.py`.
"""

import tempfile
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from checker.cli import submit
from checker.cli.options import (
    DataOption,
    DefaultsOption,
    Format,
    Lang,
    LangOption,
    LibraryOption,
    PacksOption,
)
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.shipped import shipped_folder
from checker.common.source_file import SourceFile

WorkersOption = Annotated[
    int | None, typer.Option("--workers", min=0, help="Jobs run at once.", show_default="2 to 4")
]


def register(app: typer.Typer) -> None:
    """Adds the service's commands, and `submit`, to the program."""
    for command in (serve, worker, submit.submit, demo, backup):
        app.command()(command)


def serve(
    host: Annotated[
        str | None, typer.Option(help="The address to listen on.", show_default="127.0.0.1")
    ] = None,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="0 takes a free one.", show_default="8000")
    ] = None,
    data: DataOption = None,
    workers: WorkersOption = None,
    library: LibraryOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Start the web page, the API, the queue and its workers."""
    from checker.desk.pages.site import create_site
    from checker.service.hosting.serve import running_service
    from checker.service.hosting.signals import stop_signal
    from checker.service.json_logs import configure_logs
    from checker.service.settings import read_settings

    with refusing_bad_input(lang):
        settings = read_settings(host=host, port=port, data=data, workers=workers, library=library)
        configure_logs(settings.log_level)
        with (
            stop_signal() as wait_for_stop,
            running_service(settings, create_site) as (url, has_no_accounts),
        ):
            typer.echo(Message("cli.serving", url=url)(lang.code))
            if has_no_accounts:
                typer.echo(Message("cli.serving_without_accounts")(lang.code))
            wait_for_stop()


def worker(
    data: DataOption = None, workers: WorkersOption = None, lang: LangOption = Lang.es
) -> None:
    """Run workers for a service that shares APOYO_BROKER_URL and APOYO_DATABASE_URL."""
    from checker.service.hosting.signals import stop_signal
    from checker.service.hosting.worker_pool import remote_workers
    from checker.service.json_logs import configure_logs
    from checker.service.settings import read_settings

    with refusing_bad_input(lang):
        settings = read_settings(data=data, workers=workers)
        configure_logs(settings.log_level)
        with stop_signal() as wait_for_stop, remote_workers(settings):
            wait_for_stop()


def backup(
    target: Annotated[Path, typer.Argument(metavar="FILE", help="A file that does not yet exist.")],
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Copy the service's SQLite database, even while it runs."""
    from checker.service.settings import read_settings
    from checker.service.store.backup import back_up

    with refusing_bad_input(lang):
        back_up(read_settings(data=data), target)


def demo(
    design: Annotated[
        Path | None, typer.Argument(metavar="[DESIGN]", help="A design; by default, an example.")
    ] = None,
    pack: PacksOption = [],  # noqa: B006
    defaults: DefaultsOption = None,
    library: LibraryOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Send a design through a throwaway service, under the operators' packs unless told."""
    from checker.desk.pages.site import create_site
    from checker.service.client import ApiClient
    from checker.service.hosting.serve import running_service
    from checker.service.json_logs import configure_logs
    from checker.service.settings import Settings

    configure_logs("error")  # The warning against proxies does not apply to a demonstration.
    with refusing_bad_input(lang), tempfile.TemporaryDirectory(prefix="apoyo-demo-") as folder:
        if design is None:
            design = shipped_folder("examples") / "feeder.xlsx"
            defaults = defaults or design.with_suffix(".defaults.yaml")
        source = SourceFile.read(design)
        defaults_file = SourceFile.read(defaults) if defaults else None
        # Not from the environment, which may name a real service's database and broker.
        settings = Settings.model_construct(
            port=0, data=Path(folder), workers=1, library=tuple(library or ()), log_level="warning"
        )
        pack_ids = pack or _operator_pack_ids(settings.library)
        with (
            running_service(settings, create_site) as (url, _),
            closing(ApiClient(url, lang.code)) as client,
        ):
            typer.echo(Message("cli.serving_demo", url=url)(lang.code), err=True)
            client.await_worker()
            submission_id = client.submit(source, pack_ids, defaults_file)["id"]
            submit.wait_with_progress(client, submission_id, lang)
            submit.show_result(client, submission_id, Format.text)


def _operator_pack_ids(libraries: tuple[Path, ...]) -> list[str]:
    """The operators' packs among those that a service with these libraries offers."""
    from checker.service.submissions import current_library

    return [pack.id for pack in current_library(libraries).packs if pack.operator]
