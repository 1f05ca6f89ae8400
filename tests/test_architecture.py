"""The floors of docs/architecture.md."""

import ast
import re

import pytest
from support.workflow import ROOT

from leaneeg.workflow.catalogue import find_papers

PACKAGE = ROOT / "src/leaneeg"
FLOORS = [
    "errors progress",
    "arrays locks",
    "methods",
    "headmodel frontend recovery decoding coding",
    "recordings reporting",
    "datasets drift scoreboard",
    "papers assess inspection",
    "workflow benchmark",
    "jobs terminal",
    "cli",
]
FLOOR_OF = {name: floor for floor, names in enumerate(FLOORS) for name in names.split()}
PARTS = sorted({path.stem for path in PACKAGE.glob("[a-z]*") if path.suffix in ("", ".py")})


def imported_by(part):
    for file in [*PACKAGE.glob(f"{part}.py"), *PACKAGE.glob(f"{part}/**/*.py")]:
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.ImportFrom):
                assert not node.level, f"{file} has a relative import"
                yield from (f"{node.module}.{alias.name}" for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("part", PARTS)
def test_a_package_imports_only_from_floors_below_its_own(part):
    modules = set(imported_by(part))
    used = {name.split(".")[1] for name in modules if name.startswith("leaneeg.")}
    others = used - {part, "__version__"}
    assert {name for name in others if FLOOR_OF[name] >= FLOOR_OF[part]} == set()


def test_one_module_alone_reaches_into_snakemake():
    reaching = re.compile(
        r"^\s*(from|import) snakemake\b(?!_)|\bworkflow\.(?!\w*basedir|cores|rst)\w", re.M
    )
    rules = [ROOT / "Snakefile", *ROOT.glob("workflow/rules/*.smk")]
    public = re.compile(r"leaneeg\.workflow|from snakemake\.(exceptions|utils) import.*")
    files = [*PACKAGE.rglob("*.py"), *ROOT.glob("scripts/**/*.py"), *rules]
    found = [f.name for f in files if reaching.search(public.sub("", f.read_text("utf-8")))]
    assert found == ["internals.py"]


def test_every_text_file_is_opened_with_an_encoding():
    """Windows would take its code page. Snakemake does so, so rules and scripts are ASCII."""

    def lacks_one(call):
        name, given = getattr(call.func, "attr", ""), [ast.unparse(each) for each in call.args]
        is_text = {"read_text": not given, "write_text": len(given) == 1}.get(name)
        is_text = is_text or (name == "open" and given in (["'r'"], ["'w'"], ["'a'"]))
        return is_text and "encoding" not in [keyword.arg for keyword in call.keywords]

    sources = [file for top in ("src", "scripts", "tests") for file in ROOT.glob(f"{top}/**/*.py")]
    calls = ((file, node) for file in sources for node in ast.walk(ast.parse(file.read_bytes())))
    assert [(f.name, n.lineno) for f, n in calls if isinstance(n, ast.Call) and lacks_one(n)] == []
    theirs = [
        "Snakefile",
        "scripts/**/*.py",
        "workflow/rules/*",
        "profiles/*/*",
        "workflow/profiles/*/*",
    ]
    assert [f for p in theirs for f in ROOT.glob(p) if not f.read_bytes().isascii()] == []


def test_the_workflow_and_the_shared_schemas_name_no_paper():
    shared = [f for part in ("workflow", "jobs", "terminal") for f in PACKAGE.glob(f"{part}/*.py")]
    shared.remove(PACKAGE / "terminal/options.py")  # whose help gives examples
    shared += ROOT.glob("workflow/schemas/*")
    shared += [
        ROOT / f"workflow/rules/{name}.smk"
        for name in "setup common steps data methods report".split()
    ]
    names = "|".join([*find_papers(ROOT), "bandpower"])
    assert [f.name for f in shared if re.search(names, f.read_text("utf-8"), re.I)] == []
