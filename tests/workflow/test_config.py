import re
import tomllib

import pytest
from packaging.requirements import Requirement
from support.workflow import ROOT

import leaneeg
from leaneeg.errors import InputError
from leaneeg.recordings.yaml_files import read_yaml
from leaneeg.workflow.config import config_schema, resolve_config
from leaneeg.workflow.plan import Plan

CONDA_NAMES = {name: f"{name}-base" for name in ("matplotlib", "mne", "seaborn")}
CONDA_NAMES |= {"snakemake": "snakemake-minimal", "soundfile": "pysoundfile"}
WINDOWS = {"sys_platform": "win32"}


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ({"data": "sampel"}, "unknown tier 'sampel'. Did you mean 'sample'"),
        ({"miror": "x"}, "Did you mean 'mirror'"),
        ({"okabe": {"seed": 3}}, "'okabe.seed'. Did you mean 'seeds'"),
        ({"okabe": {"seeds": "many"}}, "okabe.seeds"),
        ({"seed": float("nan")}, "seed"),
        ({"okabe": {"chunks": 10**9}}, "okabe.chunks: 1000000000 is greater than the maximum of"),
        ({"okabe": {"seeds": 10**400}}, "okabe.seeds"),
        ({"grover": {"psf_sensors": [92, 10**9]}}, "grover.psf_sensors.1: "),
        ({"okabe": {"atoms": list(range(1, 999))}}, "okabe.atoms has 998 entries"),
        ({"data": "own"}, "recordings=SHEET"),
        ({"recordings": "sheet.csv"}, "data=own"),
    ],
)
def test_a_wrong_setting_is_named(overrides, message):
    with pytest.raises(InputError, match=message):
        resolve_config(ROOT, overrides)


@pytest.mark.parametrize(
    ("unjudged", "message"),
    [
        ({"sing": ["eegmat"]}, "Did you mean 'singh'"),
        ({"singh": ["egmat"]}, "Did you mean 'eegmat'"),
    ],
)
def test_a_misspelt_name_under_unjudged_is_refused(unjudged, message):
    with pytest.raises(InputError, match=message):
        Plan(ROOT, {"unjudged": unjudged})


def test_every_count_and_list_of_numbers_has_a_limit():
    def unbounded(schema, key):
        for name, inner in schema.get("properties", {}).items():
            yield from unbounded(inner, f"{key}.{name}")
        if schema["type"] == "array" and schema["items"]["type"] != "string":
            yield from [key] * ("maxItems" not in schema)
            yield from unbounded(schema["items"], key)
        yield from [key] * (schema["type"] == "integer" and "maximum" not in schema)

    assert list(unbounded(config_schema(ROOT), "")) == [".seed"]


def test_a_missing_sheet_says_where_it_was_looked_for(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=re.escape(f"no such file in {tmp_path / 'data'}")):
        Plan(ROOT, {"data": "own", "recordings": "data/sheet.csv"})


def test_as_a_module_it_leaves_anothers_keys_alone_but_names_a_likely_slip():
    plan = Plan(ROOT, {"samples": "mine.tsv", "date": "sample", "seed": 3}, as_module=True)
    (warning,) = plan.warnings
    assert plan.config["seed"] == 3 and "'date' is left to" in warning and "'data'" in warning


def test_an_override_changes_one_key_and_takes_its_type():
    plain = resolve_config(ROOT, {"data": "full"})
    changed = resolve_config(ROOT, {"data": "full", "Okabe": {"seeds": "7"}})
    assert changed == plain | {"okabe": plain["okabe"] | {"seeds": 7}}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_yaml_from_windows(encoding, tmp_path):
    (tmp_path / "a.yaml").write_bytes("seed: 3\r\n\r\nmirror: é\r\n".encode(encoding))
    assert read_yaml(tmp_path / "a.yaml") == {"seed": 3, "mirror": "é"}


def test_a_key_set_twice_is_refused(tmp_path):
    (tmp_path / "a.yaml").write_text("seed: 3\nseed: 4\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"line 2 .*set twice"):
        read_yaml(tmp_path / "a.yaml")


def test_conda_and_the_pins_keep_step_with_the_package():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = [*map(Requirement, [*project["dependencies"], f"python{project['requires-python']}"])]
    *conda, from_pip = read_yaml(ROOT / "environment.yml")["dependencies"]
    listed = map(Requirement, {*conda, *from_pip["pip"]} - {"pip", "pygments"})
    bounds = {CONDA_NAMES.get(each.name, each.name): each.specifier for each in wanted}
    assert {each.name: each.specifier for each in listed} == bounds
    least = re.search(r'min_version\("(.*)"', (ROOT / "Snakefile").read_text("utf-8"))[1]
    assert bounds["snakemake-minimal"] == f">={least},<10"
    on_windows = [r.name for r in wanted if not r.marker or r.marker.evaluate(WINDOWS)]
    assert not any("slurm" in name for name in on_windows)
    lines = (ROOT / "constraints.txt").read_text(encoding="utf-8").lower().splitlines()
    pins = dict(line.split("==") for line in lines if not line.startswith("#"))
    assert all(pins[each.name] in each.specifier for each in wanted[:-1])


def test_the_citation_has_the_version():
    assert read_yaml(ROOT / "CITATION.cff")["version"] == leaneeg.__version__
