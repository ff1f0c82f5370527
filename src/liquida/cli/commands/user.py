"""Add, list and remove the people who may use the console."""

import getpass
import sys
from typing import Annotated

from typer import Argument, Option, Typer

from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import note, print_json, print_table, say, spoken
from liquida.console.users import Role, Users
from liquida.console.wording import word
from liquida.store.workspace import Workspace

user = Typer(help=__doc__, no_args_is_help=True, rich_markup_mode=None)
Name = Annotated[str, Argument(metavar="NAME", help="The name with which they sign in.", show_default=False)]

_ADVISED_LENGTH = 12
_ADDED = Text(
    "Added {name}. Their token for the API is shown only this once:\n{token}",
    "Se ha dado de alta a {name}. Su clave para la API solo se muestra esta vez:\n{token}",
)
_SHORT = Text(
    "Warning: a password of under {length} characters is easy to guess.",
    "Aviso: una contraseña de menos de {length} caracteres es fácil de adivinar.",
)


@user.command()
def add(
    name: Name,
    role: Annotated[Role, Option(help="What they may do.", show_default=False)],
    company: Annotated[str | None, Option(metavar="C", help="For the role company: as the inputs spell it.")] = None,
    workspace: o.WorkspaceFolder = None,
    lang: o.Lang = None,
    as_json: o.Json = False,
) -> None:
    """Add a user. Asks for their password, or reads it from standard input."""
    users = Users(Workspace.at(workspace))
    person = users.candidate(name, role, company)
    token = users.add(person, password := _password())
    if len(password) < _ADVISED_LENGTH:
        note(_SHORT.fill(length=_ADVISED_LENGTH))
    if as_json:
        print_json({"name": person.name, "role": role, "token": token})
    else:
        say(_ADDED.fill(name=person.name, token=token))


@user.command("list")
def list_(workspace: o.WorkspaceFolder = None, lang: o.Lang = None, as_json: o.Json = False) -> None:
    """List the users and their roles."""
    people = Users(Workspace.at(workspace)).everyone()
    if as_json:
        print_json({"users": [{"name": each.name, "role": each.role, "company": each.company} for each in people]})
    elif people:
        rows = [[each.name, Text(each.role, word(f"role_{each.role}").es), each.company] for each in people]
        print_table([Text("Name", "Nombre"), Text("Role", "Perfil"), Text("Company", "Empresa")], rows)
    else:
        say(Text("There are no users.", "No hay usuarios."))


@user.command()
def remove(name: Name, workspace: o.WorkspaceFolder = None, lang: o.Lang = None, as_json: o.Json = False) -> None:
    """Remove a user. Their token and their open sessions stop working at once."""
    person = Users(Workspace.at(workspace)).remove(name)
    if as_json:
        print_json({"name": person.name, "role": person.role, "removed": True})
    else:
        say(Text("Removed {name}.", "Se ha dado de baja a {name}.").fill(name=person.name))


def _password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    password = getpass.getpass(spoken(Text("Password: ", "Contraseña: ")))
    if password != getpass.getpass(spoken(Text("Again: ", "Repítala: "))):
        raise UsageError(Text("The two passwords differ.", "Las dos contraseñas no coinciden."))
    return password
