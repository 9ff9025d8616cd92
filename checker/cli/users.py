"""`apoyo users` and `apoyo log`: manage the service's accounts and tokens, and print its log.

These commands open the service's database themselves, so they are run at the server. That is how
the first account is added.
"""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import DataOption, Lang, LangOption
from checker.cli.refusal import refusing_bad_input
from checker.common.messages import Message
from checker.common.problems import InputError, Place
from checker.service.caller import LOCAL_CALLER

if TYPE_CHECKING:
    from checker.service.store.database import Store


class RoleChoice(StrEnum):
    """The roles of an account, as the enum that Typer needs."""

    submitter = "submitter"
    reviewer = "reviewer"
    administrator = "administrator"


NameArgument = Annotated[str, typer.Argument(metavar="NAME", help="The account's user name.")]
FirmOption = Annotated[str | None, typer.Option(help="Colleagues share their firm's projects.")]
EmailOption = Annotated[str | None, typer.Option(help="Where its notices go.")]


def register(app: typer.Typer) -> None:
    """Adds the `users` group and `log` to the program."""
    users = typer.Typer(no_args_is_help=True, help="Manage the service's accounts and API tokens.")
    users.command("list")(list_users)
    for command in (add, password, role, contact, disable, enable, token, tokens, revoke):
        users.command()(command)
    app.add_typer(users, name="users")
    app.command()(log)


def add(
    name: NameArgument,
    role: Annotated[
        RoleChoice, typer.Option(help="What the account may do.")
    ] = RoleChoice.submitter,
    firm: FirmOption = None,
    email: EmailOption = None,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Add an account. The password is asked for, or read from standard input."""
    from checker.service.access.accounts import add_account

    with _open_store(data, lang, create=True) as store:
        add_account(
            store, LOCAL_CALLER, name, role.value, _ask_new_password(lang), firm or "", email or ""
        )
        typer.echo(
            Message("cli.account_added", where=store.engine.url.database)(lang.code), err=True
        )


def list_users(data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """List the accounts, with their roles, firms and e-mail addresses."""
    from checker.service.access.accounts import list_accounts

    with _open_store(data, lang, only_reads=True) as store:
        for account in list_accounts(store):
            cells = [account.name, account.role]
            if account.disabled:
                cells.append(Message("cli.account_disabled")(lang.code))
            if account.firm:
                cells.append(account.firm)
            if account.email:
                cells.append(account.email)
            _print_row(cells)


def password(name: NameArgument, data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """Set a new password, end the account's logins and lift its lockout."""
    from checker.service.access.accounts import set_password

    with _open_store(data, lang) as store:
        set_password(store, LOCAL_CALLER, name, _ask_new_password(lang))


def role(
    name: NameArgument, role: RoleChoice, data: DataOption = None, lang: LangOption = Lang.es
) -> None:
    """Change an account's role."""
    from checker.service.access.accounts import set_role

    with _open_store(data, lang) as store:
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

    with _open_store(data, lang) as store:
        set_contact(store, LOCAL_CALLER, name, firm, email)


def disable(name: NameArgument, data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """Shut an account out and revoke its tokens. Its submissions stay."""
    from checker.service.access.accounts import set_disabled

    with _open_store(data, lang) as store:
        set_disabled(store, LOCAL_CALLER, name, True)


def enable(name: NameArgument, data: DataOption = None, lang: LangOption = Lang.es) -> None:
    """Let a disabled account sign in again."""
    from checker.service.access.accounts import set_disabled

    with _open_store(data, lang) as store:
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

    with _open_store(data, lang) as store:
        typer.echo(issue_token(store, LOCAL_CALLER, name, label, days))
    typer.echo(Message("cli.token_shown_once")(lang.code), err=True)


def tokens(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Only these.")] = None,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """List API tokens: id, account, day of issue and label."""
    from checker.service.access.credentials import list_tokens

    with _open_store(data, lang, only_reads=True) as store:
        for issued in list_tokens(store, name):
            cells = [issued.id, issued.account, f"{issued.created_at:%Y-%m-%d}", issued.label]
            if issued.expires_at:
                cells.append(Message("cli.token_expires", day=issued.expires_at)(lang.code))
            _print_row(cells)


def revoke(
    token_id: Annotated[
        str, typer.Argument(metavar="ID", help="As `apoyo users tokens` lists it.")
    ],
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Revoke an API token."""
    from checker.service.access.credentials import revoke_token

    with _open_store(data, lang) as store:
        revoke_token(store, LOCAL_CALLER, token_id)


def log(
    as_csv: Annotated[bool, typer.Option("--csv", help="CSV in place of JSON lines.")] = False,
    after: Annotated[int, typer.Option(min=0, max=2**31 - 1, help="The last id already kept.")] = 0,
    data: DataOption = None,
    lang: LangOption = Lang.es,
) -> None:
    """Print the service's log of who did what, oldest first."""
    from checker.service.access.activity_log import exported_log

    with _open_store(data, lang, only_reads=True) as store:
        for lines in exported_log(store, "csv" if as_csv else "jsonl", after):
            typer.echo(lines, nl=False)


def _print_row(cells: list[str]) -> None:
    """Tabs part the cells, and nothing pads them, so that scripts can cut the columns."""
    typer.echo("\t".join(cells))


@contextmanager
def _open_store(
    data: Path | None, lang: Lang, *, create: bool = False, only_reads: bool = False
) -> Iterator["Store"]:
    """The service's database, brought up to date unless the command only reads it.

    A missing database is made only with `create`: otherwise a mistyped folder would pass for an
    empty service.
    """
    from checker.service.settings import DATABASE_FILE, read_settings
    from checker.service.store.database import Store
    from checker.service.store.schema import migrate, require_readable

    with refusing_bad_input(lang):
        settings = read_settings(data=data)
        if settings.database_url is None and not (settings.data / DATABASE_FILE).exists():
            if not create:
                raise InputError.at(Place(str(settings.data)), Message("cli.no_database"))
            _make_private_folder(settings.data)
        with closing(Store(settings)) as store:
            if only_reads:
                require_readable(store)
            else:
                migrate(store)
            yield store


def _make_private_folder(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        cause = Message("cli.folder_not_usable", why=error.strerror)
        raise InputError.at(Place(str(folder)), cause) from None


def _ask_new_password(lang: Lang) -> str:
    """A password is never an argument, since other users of the machine could see it there."""
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    typed = _prompt_unseen(Message("cli.password_prompt"), lang)
    if typed != _prompt_unseen(Message("cli.repeat_password_prompt"), lang):
        raise InputError.at(Place(), Message("cli.passwords_differ"))
    return typed


def _prompt_unseen(prompt: Message, lang: Lang) -> str:
    typed: str = typer.prompt(prompt(lang.code), hide_input=True, err=True)
    return typed
