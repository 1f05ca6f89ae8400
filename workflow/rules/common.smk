# The few helpers that rules share.


def runs(name, *keys, section=None, **values):
    """The params of a rule that runs scripts/<name>.py with these config keys and values.

    Whatever a user can name goes into a dict, since Snakemake reads braces in text as wildcards.
    """
    return {
        "workflow": "leaneeg",
        "script": name,
        "code": CODE.of(ROOT / f"scripts/{name}.py"),
        "settings": PLAN.settings(section or name.partition("/")[0], *keys) | values,
    }


def functions(module, *keys, through="tabulate", **values):
    """The params of a rule that calls functions of leaneeg.papers.<module> with these settings."""
    source = PACKAGE.joinpath("papers", *module.split(".")).with_suffix(".py")
    return {
        **runs(through, *keys, section=module.partition(".")[0], **values),
        "module": module,
        "module_code": CODE.of(source),
    }


def claims(paper, *keys, **values):
    """The params of a rule that measures and judges a paper's claims."""
    judged = dict.fromkeys(recording.columns["dataset"] for recording in SHEET.judged(paper))
    return {
        **functions(f"{paper}.claims", *keys, through="judge", **values),
        "choices": CODE.of(*PLAN.catalogue[paper].folder.glob("choices.yaml")),
        "judging": {"datasets": list(judged), "evidence": SHEET.evidence(paper)},
    }


def verdicts(paper):
    """The outputs of that rule."""
    table, labels = RESULTS / paper / "claims.csv", {"item": "claims"}
    caption = str(ROOT / "workflow/report/claims.rst")
    return {
        "claims": report(table, caption=caption, category=paper, labels=labels),
        "readings": RESULTS / paper / "extra_readings.csv",
    }


def presented(paper, items):
    """The outputs of a rule that draws figures and formats tables."""
    for item in items:
        first, *others = ITEMS[paper].shown(item)
        caption = RESULTS / paper / f"work/captions/{item}.rst"
        yield report(first, caption=str(caption.resolve()), category=paper, labels={"item": item})
        yield from (*others, caption)
    yield from ITEMS[paper].layouts(items)


def pages(folder):
    """The outputs of a rule that writes a report."""
    files = {"page": "report.html", "record": "provenance.json", "references": "references.bib"}
    return {name: folder / file for name, file in files.items()}


def reported(papers, *rows, left_out=()):
    """The params of a rule that writes the report of these papers, on these rows of the sheet."""
    return runs(
        "report/page",
        results=RESULTS.as_posix(),
        papers={paper: ITEMS[paper].described() for paper in papers},
        left_out=list(left_out),
        datasets=SHEET.datasets(*rows),
        hashes={file: hashed for each in SHEET.on(*rows) for file, hashed in each.hashes.items()},
        simulated=SHEET.simulated,
        warnings=PLAN.warnings,
        commit=COMMIT,
        config={key: value for key, value in config.items() if key not in ("methods", "expected")},
    )


def target(paper):
    """What a paper's target makes. Its sources are named, so that a changed one is noticed."""
    made = list(pages(RESULTS / paper).values())
    return lambda _: without_traceback(ITEMS[paper].outputs) + made + all_sources(paper)


def methods_of(paper, without=()):
    """The param of a rule that scores a user's method, or else ours, but for those named."""
    return lambda wildcards: without_traceback(COMPARISON.entries, paper, wildcards.method, without)


def extent(rows):
    """The output in which a job says how much of its recording is used."""
    return PLAN.extent(rows, "{recording}")


def sources(rows):
    return lambda wildcards: PLAN.sources.of([SHEET.one(rows, wildcards.recording)])


def all_sources(*rows):
    return PLAN.sources.of(SHEET.on(*rows))


def recording(rows):
    return lambda wildcards: asdict(SHEET.one(rows, wildcards.recording))


def recordings(rows):
    return [asdict(each) for each in SHEET.on(rows)]


def files_of(listed, pattern, **wildcards):
    return expand(pattern.as_posix(), recording=[each.key for each in listed], **wildcards)


def each_recording(rows, pattern, **wildcards):
    return files_of(SHEET.on(rows), pattern, **wildcards)


def each_featured(paper, pattern, **wildcards):
    """The files of the recordings behind a paper's own figures and tables."""
    return files_of(SHEET.featured(paper), pattern, **wildcards)


def pictured(paper):
    """The recording that a figure shows where it cannot show all."""
    return next(map(asdict, SHEET.pictured(paper)), None)


def first_judged(paper, pattern):
    """That recording's file."""
    return files_of(SHEET.pictured(paper), pattern)


def claims_file(paper):
    return without_traceback(checkout.as_input, PLAN.catalogue[paper].folder / "claims.yaml")
