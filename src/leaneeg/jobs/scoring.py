"""The job that runs a method on one recording."""

import logging
from collections.abc import Callable

import pandas as pd

from leaneeg.errors import warn_about
from leaneeg.jobs.job import Job
from leaneeg.methods.calling import Code, MethodError
from leaneeg.methods.table import Method

logger = logging.getLogger("leaneeg")


def write_scores(job: Job, score: Callable[[list[Code]], pd.DataFrame]) -> None:
    """Write the ``score`` of the job's methods.

    Where a user's method fails, its ``fault`` is written instead, so that the others' results are
    still gathered. The run then fails at its end, and the next one tries the method again.
    """
    methods = [Method(**entry) for entry in job.params.methods["entries"]]
    try:
        scores = score([Code(method) for method in methods])
    except MethodError as error:
        (method,) = methods
        logger.debug("The method's traceback:", exc_info=error.__cause__ or error)
        recording = "{subject} ({dataset})".format(**job.recording.columns)
        logger.info("The method '%s' failed on %s: %s", method.name, recording, error)
        warn_about(f"The method '{method.name}'", "it has failed, and the others go on")
        scores = pd.DataFrame({"method": [method.name], "fault": [str(error)]})
        job.is_provisional = True
    job.write(scores=scores)
