"""The full tier's paths, on small generated files in its layouts, served from loopback."""

import hashlib

import numpy as np
import pandas as pd
import yaml
from support import files
from support.workflow import copy_project, run_workflow

from leaneeg.datasets import simulate
from leaneeg.papers.krusienski.results import after_all_sequences, select
from leaneeg.workflow.yaml_files import read_yaml


def project_serving(contents, server, folder, bads=""):
    """A project whose full tier has only these files, and finds them on ``server``."""
    project = copy_project(folder)
    registry = read_yaml(project / "resources/datasets.yaml")
    for key, dataset in registry.items():
        dataset["files"] = {n: f for n, f in dataset["files"].items() if f"{key}/{n}" in contents}
        for name, file in dataset["files"].items():
            content = contents[f"{key}/{name}"]
            file["urls"] = [server.offer(f"{key}/{name}", content)]
            if file["sha256"]:
                file.update(sha256=hashlib.sha256(content).hexdigest(), size=len(content))
    (project / "resources/datasets.yaml").write_text(yaml.safe_dump(registry))
    sheet = pd.read_csv(project / "config/tiers/full.csv", dtype=str)
    sheet = sheet[sheet["path"].isin(contents)].assign(bads=bads)
    sheet.to_csv(project / "config/tiers/full.csv", index=False)
    return project


def run_full(project, paper, settings):
    run_workflow(project, paper, "--config", "data=full", f"{paper}={settings}")
    results = project / "results/full" / paper
    return results, pd.read_csv(results / "claims.csv", index_col="id")


def test_the_spellers_spell_the_planted_text(server, tmp_path):
    sessions = [files.bnci_session(text, 8, seed) for seed, text in enumerate(["FIT", "GO", "4U"])]
    contents = {
        "bci3_ii/BCI_Comp_III_Wads_2004.zip": files.competition_archive("FIT", "W9_"),
        "bci3_ii/true_labels_a.txt": b"W9_\n",
        "bci3_ii/true_labels_b.txt": b"W9_\n",
        "bnci2014_008/A01.mat": files.matlab_bytes({"data": files.bnci_session("FITBAD", 10, 9)}),
        "bnci2014_009/A01S.mat": files.matlab_bytes({"data": np.array(sessions, object)}),
    }
    project = project_serving(contents, server, tmp_path)
    results, claims = run_full(project, "krusienski", "{bits: [1, 12], added_mains: []}")

    spelled = pd.concat(
        pd.read_csv(p, dtype={"chosen": str}) for p in results.glob("*/*/spelled.csv")
    )
    final = after_all_sequences(select(spelled, "symmetric", bits=12))
    assert final.groupby(["subject", "sequences"])["chosen"].sum().to_dict() == {
        ("A", 15): "W9_",
        ("B", 15): "W9_",
        ("A01", 10): "BAD",
        ("A01S", 8): "GO4U",
    }
    assert "6 characters, 15 sequences" in claims["dataset"]["krusienski.accuracy_12bit"]


def test_singh_runs_on_the_competitions_ecog(server, tmp_path):
    contents = {
        "bci3_i/Competition_train.mat.gz": files.competition_ecog([1, -1] * 3, True, seed=0),
        "bci3_i/Competition_test.mat.gz": files.competition_ecog([-1, 1], False, seed=1),
        "bci3_i/true_labels.txt": b"-1\n1\n",
    }
    most_channels = ",".join(f"G{number}" for number in range(7, 65))  # left out, for speed
    project = project_serving(contents, server, tmp_path, most_channels)
    _, claims = run_full(project, "singh", "{masks: 1, chunks: 2}")
    assert claims["evidence"]["singh.nmse_completion_2"] == "paper data"
    assert claims["value"]["singh.nmse_completion_2"] < 0.5  # zeros in the gaps would give 0.71
    assert claims["value"]["singh.accuracy_completion_2"] == 100
    assert (project / "resources/downloads/bci3_i/Competition_test.mat.gz.sha256").exists()


def test_okabe_runs_on_ds005385(server, tmp_path, rng):
    signals = 1e6 * simulate.rest(files.NAMES, 1000, 18, rng).get_data() + 4000  # it is DC-coupled
    edf = files.write_edf(tmp_path / "a.edf", signals, rates=1000).read_bytes()
    contents = {"ds005385/sub-001_ses-1_task-EyesOpen_acq-pre_eeg.edf": edf}
    project = project_serving(contents, server, tmp_path)
    results, claims = run_full(project, "okabe", "{seeds: 2, control_seeds: 1, chunks: 1}")
    sweep = pd.read_csv(results / "fig5_nmse.csv")
    assert len(sweep) == 39 and sweep["nmse"].between(0.05, 1).all()
    assert claims.loc["okabe.same_error", ["evidence", "dataset"]].tolist() == [
        "other data",
        "ds005385",
    ]
