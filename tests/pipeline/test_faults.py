"""Kills, a full disk, changing inputs and other processes."""

import errno
import shutil
import subprocess
import sys

import pytest
from support import liquida, one_unit
from support.processes import ended_afterwards, finish, start, tree

from liquida.pipeline import snapshot
from liquida.store import storage

# Ends the process, with no clean-up of any kind, in place of a function.
DIE_AT = "import os, {module} as module\nmodule.{name} = lambda *arguments, **options: os._exit(9)"
DIE_AFTER_THE_RECORD = """
import os, liquida.issuing.recording as recording
move = recording.move_into_place
recording.move_into_place = lambda *arguments: move(*arguments) or os._exit(9)
"""


@pytest.fixture
def settle(tmp_path):
    return ["settle", *one_unit().arguments(one_unit().write(tmp_path / "in")), "--direct", "--issue", "--json"]


def stored(workspace):
    return len(list(workspace.glob("runs/*"))), len(list(workspace.glob("ledger/*/*/*")))


def test_a_kill_at_any_stage_leaves_nothing_half_written(settle, workspace):
    for prelude, afterwards in [
        (DIE_AT.format(module="liquida.pipeline.snapshot", name="Snapshot.require_unchanged"), (0, 0)),
        (DIE_AT.format(module="liquida.gate.gate", name="Gate.check_cells"), (0, 0)),
        (DIE_AT.format(module="liquida.engine.steps", name="Steps.build"), (0, 0)),
        (DIE_AT.format(module="liquida.reports.company", name="write_workbook"), (0, 0)),
        (DIE_AT.format(module="liquida.store.workspace", name="move_into_place"), (0, 0)),
        (DIE_AT.format(module="liquida.issuing.recording", name="move_into_place"), (1, 0)),
        (DIE_AFTER_THE_RECORD, (1, 1)),
    ]:
        assert finish(start(*settle, prelude=prelude)).code == 9
        assert (stored(workspace), liquida("verify").code) == (afterwards, 0), prelude
        assert len([path for path in (workspace / "tmp").iterdir() if path.is_dir()]) <= 1
    assert liquida(*settle).json["issued"]["sequence"] == 1
    assert (list((workspace / "tmp").iterdir()), liquida("verify").code) == ([], 0)


@pytest.mark.skipif(sys.platform == "win32", reason="limits the size of files with setrlimit")
@pytest.mark.parametrize("room", [2_000, 100_000, 300_000])
def test_a_disk_that_refuses_writes(settle, workspace, room):
    prelude = f"import resource, sys\nsys.dont_write_bytecode = True\nresource.setrlimit(resource.RLIMIT_FSIZE, ({room}, {room}))"
    done = finish(start(*settle, prelude=prelude))
    assert (done.code, done.json["status"], "Traceback" in done.err) == (1, "failed", False), done.err
    assert (stored(workspace), list((workspace / "tmp").iterdir())) == ((0, 0), [])


def test_a_disk_that_fills_while_issuing(own_copy, workspace, monkeypatch):
    def full(path):
        raise OSError(errno.ENOSPC, "No space left on device", str(path))

    with monkeypatch.context() as patch:
        patch.setattr(storage, "flush", full)
        done = liquida("issue", "latest")
    assert (done.code, "No space left" in done.err, stored(workspace)) == (1, True, (1, 0))
    assert [liquida("issue", "latest").code, liquida("verify").code] == [0, 0]


def test_an_input_that_changes_while_it_is_copied_is_refused(settle, workspace, tmp_path, monkeypatch):
    take = snapshot._take_parameters

    def change_meanwhile(*arguments):
        one_unit(annuity="1.00").write(tmp_path / "in")
        return take(*arguments)

    monkeypatch.setattr(snapshot, "_take_parameters", change_meanwhile)
    done = liquida(*settle)
    assert (done.code, "changed while it was being read" in done.err, stored(workspace)) == (1, True, (0, 0))


def test_an_input_that_changes_later_does_not_reach_the_run(settle, tmp_path):
    prelude = f"""
import pathlib, liquida.reading.reader as reader
read = reader.Reader.read
reader.Reader.read = lambda *arguments: pathlib.Path({str(tmp_path / "in/units.csv")!r}).write_bytes(b"gone") and read(*arguments)
"""
    assert finish(start(*settle, prelude=prelude)).json["totals"] == {"SYN-A": "876000.00"}
    assert liquida("verify").code == 0


def test_four_processes_at_once_give_one_run_and_one_record(settle, workspace):
    results = [finish(process) for process in [start(*settle) for _ in range(4)]]
    assert [result.code for result in results] == [0] * 4, [result.err for result in results]
    assert all(result.json == results[0].json for result in results)
    assert (stored(workspace), liquida("verify").code) == ((1, 1), 0)


def test_a_void_and_a_prune_survive_a_kill_and_a_second_process(own_copy, workspace):
    void = ["void", "non-peninsular", "--year", 2020, "--reason", "Trial", "--sequence", 1, "--json"]
    prune = ["prune", "--older-than", 0, "--json"]
    draft = tree(workspace)
    assert finish(start(*prune, prelude=DIE_AT.format(module="shutil", name="rmtree"))).code == 9
    assert (stored(workspace), liquida("verify").code) == ((0, 0), 0)
    for name, content in draft.items():
        (workspace / name).parent.mkdir(parents=True, exist_ok=True)
        (workspace / name).write_bytes(content)
    liquida("issue", own_copy.id)
    before_it = DIE_AT.format(module="liquida.issuing.recording", name="move_into_place")
    assert (finish(start(*void, prelude=before_it)).code, stored(workspace), liquida("verify").code) == (9, (1, 1), 0)
    results = [finish(process) for process in [start(*void), start(*void), start(*prune), start(*prune)]]
    assert ([result.code for result in results], results[0].json) == ([0] * 4, results[1].json)
    assert (stored(workspace), liquida("verify").code) == ((1, 2), 0)


def test_someone_holding_a_database_open_blocks_nothing(own_copy, settle):
    hold = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print('open', flush=True); input()"
    command = [sys.executable, "-c", hold, own_copy.directory / "run.duckdb"]
    with ended_afterwards(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)) as holder:
        assert holder.stdout.readline().strip() == b"open"
        assert [liquida("issue", own_copy.id).code, liquida(*settle).code] == [0, 0]
        assert "open for writing" in liquida("sql", own_copy.id, "SELECT 1").err


@pytest.mark.parametrize("name", ["definitions.json", "figures.csv", "figures.parquet"])
def test_a_damaged_output_is_not_believed(own_copy, tmp_path, name):
    shutil.copy(own_copy.directory / "figures.csv", tmp_path / "theirs.csv")
    with (own_copy.directory / name).open("ab") as file:
        file.write(b"\n")
    done = liquida("reconcile", "latest", tmp_path / "theirs.csv")
    assert (done.code, f"{name} is damaged" in done.err) == (1, True)
