# A user's methods beside ours. Each paper's own rules score them.

METHODS = COMPARISON.folder
METHODS_SUCCEEDED = METHODS / "work/succeeded.txt"


rule methods:
    """Every method's scores, paired differences, figures, tables and page."""
    input:
        METHODS_SUCCEEDED,


use rule summary as gather_scores with:
    """Each person's scores, and the paired differences from our methods."""
    input:
        unpack(lambda _: without_traceback(COMPARISON.all_scores)),
    output:
        scores=METHODS / "scores.csv",
        differences=METHODS / "differences.csv",
        faults=METHODS / "work/faults.csv",
    log:
        LOGS / "methods/gather_scores.log",
    params:
        **runs("methods/gather"),
        described=COMPARISON.described(),


use rule summary as present_methods with:
    """Each paper's figure and table, and one page."""
    input:
        scores=METHODS / "scores.csv",
        differences=METHODS / "differences.csv",
        faults=METHODS / "work/faults.csv",
    output:
        COMPARISON.shown(),
        page=METHODS / "report.html",
    log:
        LOGS / "methods/present_methods.log",
    params:
        **runs("methods/present"),
        described=COMPARISON.described(),
        wording={"datasets": SHEET.datasets(), "simulated": SHEET.simulated},


use rule summary as require_methods_to_succeed with:
    """Fail if a user's method has, once the others' results are written."""
    input:
        COMPARISON.shown(),
        faults=METHODS / "work/faults.csv",
        page=METHODS / "report.html",
    output:
        receipt=METHODS_SUCCEEDED,
    log:
        LOGS / "methods/require_success.log",
    params:
        **runs("methods/require_success"),
