"""Draw the methods' figures, set their tables, and write their page."""

from pathlib import Path

from leaneeg.jobs.job import Job
from leaneeg.scoreboard.page import Scoreboard
from leaneeg.scoreboard.protocol import protocols_of

with Job(snakemake) as job:
    described = job.params.described
    board = job.call(
        Scoreboard, protocols=protocols_of(described), own=described["own"], **job.params.wording
    )
    board.save(Path(job.output.page))
    for sentence in board.sentences():
        job.say(sentence)
