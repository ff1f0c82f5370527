"""A stored run submitted again: with a mended file in the place of the old one, or as a what-if."""

import shutil
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from liquida.base.marks import PUBLISHED_MARK, SYNTHETIC_MARK
from liquida.base.text import fold, nearest
from liquida.console.access import Visit
from liquida.console.duties import answering_for
from liquida.console.jobs import Job
from liquida.console.submitting import HINTS, chosen, inputs_in
from liquida.console.uploads import Upload, file_name
from liquida.console.wording import Refused, word
from liquida.declarations.regime import Regime, load_regime
from liquida.reading.discovery import assign, is_passed_over
from liquida.reading.values.numbers import Mark, read_number
from liquida.store.recipe import WORKBOOK, Recipe
from liquida.store.run import MANIFEST, Run, manifest_of
from liquida.store.storage import hash_damage

File = dict[str, Any]


def recipe_of(run: Run) -> Recipe:
    return Recipe.of(manifest_of(run), run.directory / MANIFEST)


def last_delivery(recipe: Recipe, files: list[File]) -> list[File]:
    return [file for file in files if file.get("delivery", 0) == len(recipe.additions)]


def what_if(visit: Visit, run: Run, typed: Mapping[str, str]) -> Job:
    """Adding nothing to a run keeps all its deliveries, each read as it was."""
    recipe, folder = recipe_of(run), visit.desk.jobs.new_folder()
    mark: Mark = "comma" if visit.language == "es" and visit.form.get("mark") != "point" else "point"
    values = {name: _as_the_run_reads(text, mark, recipe) for name, text in typed.items()}
    arguments = {**_same_terms(recipe), "inputs": str(folder), "add_to": run.id, "what_ifs": values}
    return visit.desk.jobs.submit(folder, arguments, visit.person.name)


def mend(visit: Visit, run: Run, upload: Upload) -> Job:
    """The run's last delivery again, on the same base, so that a mended file never replaces what was issued."""
    recipe, store = recipe_of(run), visit.desk.workspace.store
    regime, old = load_regime(recipe.regime), last_delivery(recipe, recipe.inputs)
    arguments = {**_same_terms(recipe), **chosen(upload.fields, HINTS), **_own_rules(recipe, store, upload.folder)}
    if recipe.additions:
        arguments |= {"add_to": recipe.additions[-1]["base"], "replace": recipe.additions[-1]["replace"]}
    sent = sorted(path.name for path in upload.files.iterdir() if not is_passed_over(path.name))
    in_workbook, inputs = [file for file in old if file["table"] == WORKBOOK], upload.files
    if sent and not any(_same_file(sent[0], file) for file in old if file not in in_workbook):
        inputs = inputs_in(upload.files, regime)
    if inputs == upload.files and in_workbook and not sent:
        _restore(store, in_workbook[0], inputs := upload.files / file_name(in_workbook[0]["name"]))
    elif inputs == upload.files and in_workbook:
        tables = assign(sent, regime.inputs).tables
        if recipe.additions or len(tables) < len(sent):
            raise Refused(400, word("mend_the_workbook", name=in_workbook[0]["name"]), "files")
        arguments |= {"add_to": run.id, "replace": sorted(set(tables.values()))}
    elif inputs == upload.files:
        _complete(upload.files, sent, recipe, store)
    for mark, applies in ((SYNTHETIC_MARK, recipe.synthetic), (PUBLISHED_MARK, recipe.published)):
        if applies:
            (upload.files / mark).touch()
    builds_on = answering_for(visit.desk, run)
    return visit.desk.jobs.submit(upload.folder, {**arguments, "inputs": str(inputs)}, visit.person.name, builds_on)


def _complete(folder: Path, sent: list[str], recipe: Recipe, store: Path) -> None:
    """Puts the files that were not sent again beside those that were."""
    regime, old = load_regime(recipe.regime), last_delivery(recipe, recipe.inputs)
    named = assign(sent, regime.inputs).tables
    places, tables = {}, set(named.values())
    kept = [file for file in old if file["table"] not in tables]
    for name in (name for name in sent if name not in named):
        same = [file for file in kept if _same_file(name, file)]
        same = [file for file in same if PurePosixPath(file["name"]).name == name] or same
        if len(same) > 1:
            raise Refused(400, word("mend_which", name=name, files=", ".join(f["name"] for f in same)), "files")
        for file in same:
            kept.remove(file)
            places[name] = _place(file).with_name(name)
    if lost := sorted(set(recipe.unlisted).intersection(regime.inputs) - tables if old or not sent else ()):
        raise Refused(400, word("mend_also", tables=", ".join(lost)), "files")
    for name, place in places.items():
        (folder / place).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).replace(folder / place)
    for file in kept:
        _restore(store, file, folder / _place(file))
    for name in _still_unread(recipe, regime, tables):
        if not (folder / name).exists():
            (folder / name).touch()
    if not any(folder.iterdir()):
        raise Refused(400, word("no_files"), "files")


def _still_unread(recipe: Recipe, regime: Regime, delivered: set[str]) -> Iterator[str]:
    """A file that was not recognised was not stored either. Its name goes in again, so that its warning stays."""
    aliases = {alias: name for name, table in regime.inputs.items() for alias in (name, *table.spanish)}
    for remark in recipe.problems:
        if remark.rule == "file-unrecognised" and remark.file and not remark.sheet:
            name = file_name(remark.file.rstrip("/"))
            if aliases[nearest(PurePosixPath(name).stem, aliases)] not in delivered:
                yield name


def _same_file(name: str, file: File) -> bool:
    return fold(PurePosixPath(name).stem) == fold(PurePosixPath(file["name"]).stem)


def _place(file: File) -> Path:
    """Where it lay in its delivery. The members of a table's ZIP come back in a folder of the same name."""
    top, *rest = map(file_name, file["name"].split("/"))
    return Path(top[: -len(".zip")] if rest and top.lower().endswith(".zip") else top, *rest)


def _own_rules(recipe: Recipe, store: Path, folder: Path) -> dict[str, str]:
    """The legal tables, suites and mapping that the run was given."""
    overridden = [file for file in recipe.parameters if not file["shipped"]]
    arguments = {}
    for argument, files in (("parameters", overridden), ("suites", recipe.suites)):
        for file in files:
            _restore(store, file, folder / argument / _place(file))
            arguments[argument] = str(folder / argument)
    for file in last_delivery(recipe, recipe.mappings) if not (folder / "files" / "mapping.toml").exists() else ():
        _restore(store, file, mapping := folder / "mapping" / file_name(file["name"]))
        arguments["mapping"] = str(mapping)
    return arguments


def _restore(store: Path, file: File, path: Path) -> None:
    for damage in hash_damage(store / file["sha256"], file["sha256"]):
        raise damage
    path.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(store / file["sha256"], path)


def _same_terms(recipe: Recipe) -> dict[str, Any]:
    options = {name: recipe.options.get(name) for name in ("lang", "strict", *HINTS)}
    return {"regime": recipe.regime, "year": recipe.year, "month": recipe.month, **options}


def _as_the_run_reads(text: str, mark: Mark, recipe: Recipe) -> str:
    """A number is typed as the page shows numbers. Anything else is left for the gate to judge."""
    if not (number := read_number(text)):
        return text
    value = next(each for each in (number.under(mark), number.point, number.comma) if each is not None)
    digits = f"{value:f}".replace(".", "," if recipe.options["decimal"] == "comma" else ".")
    return f"{digits} {number.unit.text}" if number.unit else digits
