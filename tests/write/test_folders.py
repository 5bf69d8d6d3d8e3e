"""`-o FOLDER/`: a file for each input file, each under the one rule on overwriting."""

import gzip

import pytest
from helpers import clause, output, run

from ptb_args import InputError, augment, to_dependencies, write_folder

FIRST = clause("took/VBD (NP it/PRP)") + "\n"
SECOND = clause("gave/VBD (NP us/PRP) (NP it/PRP)") + "\n" + clause("fell/VBD") + "\n"


@pytest.fixture
def bank(write):
    write("Trees, made by a model.", "bank/README")
    write(SECOND, "bank/01/b.mrg")
    return write(FIRST, "bank/00/a.mrg").parents[1]


def files_in(folder):
    return {str(path.relative_to(folder)): path.read_text() for path in sorted(folder.rglob("*")) if path.is_file()}


@pytest.mark.parametrize(
    ("command", "ending"), [("augment", "mrg"), ("heads", "mrg"), ("trees", "mrg"), ("deps", "conllu")]
)
@pytest.mark.parametrize("jobs", ["1", "2"])
def test_the_files_hold_what_the_command_prints(bank, tmp_path, command, ending, jobs):
    output(command, bank, "-o", f"{tmp_path}/out/", "--jobs", jobs)
    written = files_in(tmp_path / "out")
    assert list(written) == [f"00/a.{ending}", f"01/b.{ending}"]
    assert "".join(written.values()) == output(command, bank)


def test_a_packed_file_stays_packed(tmp_path):
    (path := tmp_path / "a.mrg.gz").write_bytes(gzip.compress(FIRST.encode()))
    output("heads", path, "-o", f"{tmp_path}/out/")
    assert gzip.decompress((tmp_path / "out/a.mrg.gz").read_bytes()).decode() == output("heads", path)


@pytest.mark.parametrize(("command", "folder"), [("augment", "marked"), ("deps", "ud"), ("deps", ".")])
def test_a_second_run_does_not_read_the_first_one(bank, command, folder):
    output(command, bank, "-o", f"{bank}/{folder}/")
    before = files_in(bank)
    output(command, bank, "-o", f"{bank}/{folder}/")
    assert files_in(bank) == before


def test_in_place_the_old_files_are_kept(bank):
    output("augment", bank, "-o", bank)
    written = files_in(bank)
    assert (written["00/a.mrg~"], written["01/b.mrg~"]) == (FIRST, SECOND)
    assert "#DirObj" in written["00/a.mrg"]


def test_in_place_nothing_is_cut_short(bank):
    before, result = files_in(bank), run("augment", bank, "-o", bank, "-n", "2")
    assert (result.exit_code, files_in(bank)) == (1, before)


def test_no_result_replaces_another_input(bank, write):
    write(SECOND, "bank/out/00/a.mrg")
    before, result = files_in(bank), run("augment", bank, "-o", bank / "out")
    assert (result.exit_code, files_in(bank)) == (1, before)


def test_two_files_of_one_name_are_refused(bank, write, tmp_path):
    result = run("heads", bank / "00/a.mrg", write(SECOND, "other/a.mrg"), "-o", f"{tmp_path}/out/")
    assert (result.exit_code, "would be written to" in result.stderr) == (1, True)
    assert not (tmp_path / "out").exists()


def test_a_run_that_fails_leaves_no_half_file(bank, write, tmp_path):
    write(SECOND + "(S (NP (NN cod)", "bank/01/b.mrg")
    assert run("heads", bank, "-o", f"{tmp_path}/out/").exit_code == 1
    assert files_in(tmp_path / "out") == {"00/a.mrg": output("heads", bank / "00/a.mrg")}


def test_standard_input_has_no_name(tmp_path):
    result = run("heads", "-", "-o", f"{tmp_path}/out/", input=FIRST)
    assert (result.exit_code, "takes its names from files" in result.stderr) == (1, True)


@pytest.mark.filterwarnings("ignore:skipped 1 file")
def test_the_library_does_the_same(bank, tmp_path):
    for command, convert, ending in [("augment", augment, None), ("deps", to_dependencies, ".conllu")]:
        output(command, bank, "-o", f"{tmp_path}/{command}/")
        assert len(write_folder(bank, tmp_path / f"our-{command}", convert, ending=ending)) == 2
        assert files_in(tmp_path / f"our-{command}") == files_in(tmp_path / command)
    with pytest.raises(InputError):
        write_folder(bank, bank, augment)
