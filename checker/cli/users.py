"""`apoyo users` and `apoyo log`: the service's accounts and API tokens, and what they did."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import Lang, LangOption
from checker.cli.refusal import refusing_bad_input
from checker.cli.service import DataOption
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.caller import LOCAL_CALLER

if TYPE_CHECKING:
    from checker.service.store.database import Store


class Role(StrEnum):
    submitter = "submitter"
    reviewer = "reviewer"
    administrator = "administrator"


NameArgument = Annotated[str, typer.Argument(metavar="NAME", help="The account's user name.")]
FirmOption = Annotated[str | None, typer.Option(help="Colleagues share their firm's projects.")]
EmailOption = Annotated[str | None, typer.Option(help="Where its notices go.")]


def register(app: typer.Typer) -> None:
    users = typer.Typer(no_args_is_help=True, help="Manage the service's accounts and API tokens.")
    users.command("list")(list_)
    for command in (add, password, role, contact, disable, enable, token, tokens, revoke):
        users.command()(command)
    app.add_typer(users, name="users")
    app.command()(log)


def add(
    name: NameArgument,
    role: Annotated[Role, typer.Option(help="What the account may do.")] = Role.submitter,
    firm: FirmOption = None,
    email: EmailOption = None,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Add an account. The password is asked for, or read from standard input."""
    from checker.service.access.accounts import add_account

    with _store(data, lang, create=True) as store:
        add_account(
            store, LOCAL_CALLER, name, role.value, _new_password(lang), firm or "", email or ""
        )
        typer.echo(Message("cli.added", where=store.engine.url.database)(lang.code), err=True)


def list_(data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """List the accounts, with their roles, firms and e-mail addresses."""
    from checker.service.access.accounts import list_accounts

    with _store(data, lang, only_reads=True) as store:
        for account in list_accounts(store):
            state = [Message("cli.disabled")(lang.code)] if account.disabled else []
            contact = filter(None, (account.firm, account.email))
            typer.echo("\t".join([account.name, account.role, *state, *contact]))


def password(name: NameArgument, data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """Set a new password, end the account's logins and lift its lockout."""
    from checker.service.access.accounts import set_password

    with _store(data, lang) as store:
        set_password(store, LOCAL_CALLER, name, _new_password(lang))


def role(
    name: NameArgument, role: Role, data: DataOption = None, lang: LangOption = Lang.es
) -> None:
    """Change an account's role."""
    from checker.service.access.accounts import set_role

    with _store(data, lang) as store:
        set_role(store, LOCAL_CALLER, name, role.value)


def contact(
    name: NameArgument,
    firm: FirmOption = None,
    email: EmailOption = None,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Set an account's firm or e-mail address. An empty one clears it."""
    from checker.service.access.accounts import set_contact

    with _store(data, lang) as store:
        set_contact(store, LOCAL_CALLER, name, firm, email)


def disable(name: NameArgument, data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """Shut an account out and revoke its tokens. Its submissions stay."""
    from checker.service.access.accounts import set_disabled

    with _store(data, lang) as store:
        set_disabled(store, LOCAL_CALLER, name, True)


def enable(name: NameArgument, data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """Let a disabled account sign in again."""
    from checker.service.access.accounts import set_disabled

    with _store(data, lang) as store:
        set_disabled(store, LOCAL_CALLER, name, False)


def token(
    name: NameArgument,
    label: Annotated[str, typer.Option(help="What the token is for.")] = "",
    days: Annotated[
        int | None, typer.Option(min=1, max=3650, help="Its life.", show_default="until revoked")
    ] = None,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Print a new API token for an account."""
    from checker.service.access.credentials import issue_token

    with _store(data, lang) as store:
        typer.echo(issue_token(store, LOCAL_CALLER, name, label, days))
    typer.echo(Message("cli.shown_once")(lang.code), err=True)


def tokens(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Only these.")] = None,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """List API tokens: id, account, day of issue and label."""
    from checker.service.access.credentials import list_tokens

    with _store(data, lang, only_reads=True) as store:
        for found in list_tokens(store, name):
            end = (
                [Message("cli.expires", day=found.expires_at)(lang.code)]
                if found.expires_at
                else []
            )
            day = f"{found.created_at:%Y-%m-%d}"
            typer.echo("\t".join([found.id, found.account, day, found.label, *end]))


def revoke(
    token_id: Annotated[
        str, typer.Argument(metavar="ID", help="As `apoyo users tokens` lists it.")
    ],
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Revoke an API token."""
    from checker.service.access.credentials import revoke_token

    with _store(data, lang) as store:
        revoke_token(store, LOCAL_CALLER, token_id)


def log(
    as_csv: Annotated[bool, typer.Option("--csv", help="CSV in place of JSON lines.")] = False,
    after: Annotated[int, typer.Option(min=0, max=2**31 - 1, help="The last id already kept.")] = 0,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Print the service's log of who did what, oldest first."""
    from checker.service.access.activity_log import exported_log

    with _store(data, lang, only_reads=True) as store:
        for lines in exported_log(store, "csv" if as_csv else "jsonl", after):
            typer.echo(lines, nl=False)


@contextmanager
def _store(
    data: Path | None, lang: Lang, create: bool = False, only_reads: bool = False
) -> Iterator["Store"]:
    from checker.service.settings import DATABASE_FILE, read_settings
    from checker.service.store.database import Store
    from checker.service.store.schema import migrate, require_readable

    with refusing_bad_input(lang):
        settings = read_settings(data=data)
        if settings.database_url is None and not (settings.data / DATABASE_FILE).exists():
            place = Place(str(settings.data))
            if not create:
                raise InputError.at(place, Message("cli.no_database"))
            try:
                settings.data.mkdir(mode=0o700, parents=True, exist_ok=True)
            except OSError as error:
                raise InputError.at(place, Message("cli.unusable", why=error.strerror)) from None
        with closing(Store(settings)) as store:
            (require_readable if only_reads else migrate)(store)
            yield store


def _new_password(lang: Lang) -> str:
    """Never an argument, which other users of the machine could see."""
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    typed: str = typer.prompt(Message("cli.password")(lang.code), hide_input=True, err=True)
    if typed != typer.prompt(Message("cli.again")(lang.code), hide_input=True, err=True):
        raise InputError.at(Place(), Message("cli.different"))
    return typed
