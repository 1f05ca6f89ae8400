"""A config's methods, and what their jobs' recipes hold."""

import pytest

from leaneeg.errors import InputError
from leaneeg.workflow.hashes import HashCache
from leaneeg.workflow.method_sources import method_sources
from leaneeg.workflow.own_methods import own_methods, with_typed_options

FILL = "def f(samples, mask):\n    return samples\n"


def sources(target="my.py:f", **entry):
    (method,) = own_methods({"mine": {"recover": target, **entry}}).values()
    return method_sources(method, HashCache())


@pytest.mark.parametrize(
    ("entries", "said"),
    [
        ({"linear": {"recover": "my.py:f"}}, "'linear': that name is already one of ours"),
        ({" BSBL": {"recover": "my.py:f"}}, "already one of ours"),
        ({"cubic spline": {"recover": "my.py:f"}}, "already one of ours"),
        ({False: {"recover": "my.py:f"}}, "Put it in quotes"),
        ({"a\nb": {"recover": "my.py:f"}}, "cannot be a name"),
        ({"a": "my.py:f"}, "does not say its kind"),
        ({"a": {"quantize": "my.py:f"}}, "Did you mean 'quantise'"),
        ({"a": {"recover": "my.py:f", "classify": "my.py:f"}}, "it has 2 kinds"),
        ({"a": {"recover": "my.py"}}, "names no function or class"),
        ({"a": {"recover": "my.py:f", "options": [1]}}, "options have no names"),
        ({"a": {"recover": "my.py:f", "options": {"bits": 16}}}, "leaneeg sets 'bits'"),
        ({"a": {"recover": "my.py:f", "files": "a.npz"}}, "files are no list"),
        ({"a": {"recover": "my.py:f", "one_bit": 2}}, "Give true or false"),
    ],
)
def test_a_wrong_entry_is_refused(entries, said):
    with pytest.raises(InputError, match=said):
        own_methods(entries)


def test_names_that_look_alike_get_jobs_of_their_own():
    keys = own_methods({name: {"recover": "my.py:f"} for name in ("a b", "A-B", "µ", "σ", "../x")})
    assert len(keys) == 5 and all(key.replace("-", "").isalnum() and key.isascii() for key in keys)


def test_only_options_from_the_command_line_are_read_as_yaml():
    typed = {"mu": "255", "small": "1e-3", "on": "true", "taps": ["1", "2.5"], "name": "db4"}
    merged = {"methods": {"a": {"options": {**typed, "quoted": "007"}}}}
    config = with_typed_options(merged, {"methods": {"a": {"options": typed}}})
    expected = {"mu": 255, "small": 0.001, "on": True, "taps": [1, 2.5], "name": "db4"}
    assert config["methods"]["a"]["options"] == expected | {"quoted": "007"}


@pytest.mark.parametrize(
    ("text", "entry", "said"),
    [
        (FILL, {"target": "mi.py:f"}, "no Python file mi.py. Did you mean 'my.py'"),
        (FILL, {"target": "my.py:ff"}, "my.py has no 'ff'. Did you mean 'f'"),
        ("def g():\n    f = 1", {}, "my.py has no 'f'"),
        ("x = 1\ndef f(:\n", {}, "my.py, line 2: SyntaxError"),
        ("f = 1\nreturn", {}, "my.py, line 2: SyntaxError"),
        (FILL, {"target": "no.such:f"}, "there is no module no.such"),
        (FILL, {"target": "scipy.nothing:f"}, "there is no module scipy.nothing"),
        (FILL, {"files": ["weights.npz"]}, "there is no file weights.npz"),
    ],
)
def test_what_is_missing_or_no_python_is_found_without_running_it(text, entry, said, write):
    write("my.py", text)
    with pytest.raises(InputError, match=f"The method 'mine': .*{said}"):
        sources(**entry)


@pytest.mark.parametrize("target", ["lab/fill.py:f", "lab.fill:f"])
def test_a_recipe_has_the_local_modules_however_they_are_imported(target, write):
    imports = "import numpy, json\nfrom . import near\nfrom .deep.far import x\nraise SystemExit\n"
    write("lab/fill.py", f"{imports}def f():\n    import late\n")
    write("lab/near.py", "from loose.part import y\nimport lab.fill")
    used = [
        "lab/__init__.py",
        "lab/deep/__init__.py",
        "lab/deep/far.py",
        "late.py",
        "loose/part.py",
    ]
    for name in (*used, "unused.py", "lab/unused.py", "weights/a.bin"):
        write(name, "x = 1")
    before = sources(target, files=["weights"])
    assert set(before) == {*used, "lab/fill.py", "lab/near.py", "weights/a.bin", "numpy"}
    write("late.py", "x = 1  # a comment")
    assert sources(target, files=["weights"]) == before
    for name in (*used, "weights/a.bin"):
        write(name, "x = 2")
        assert sources(target, files=["weights"])[name] != before[name]


def test_a_name_from_an_installed_package_is_found(write):
    (file,) = sources("sklearn.discriminant_analysis:LinearDiscriminantAnalysis").keys() - {
        name for name in sources("sklearn:clone") if name.endswith("__init__.py")
    }
    assert file.endswith("discriminant_analysis.py")
