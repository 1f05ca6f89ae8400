"""Measure how often each verdict comes of a known truth: python tests/plant.py [PAPER ...].

It prints the rows of the table in docs/error-rates.md. With PLANTED_TIER=sample, it prints for that
tier's sizes how often a true claim holds and differs, and how often one on the edge differs.
"""

import argparse

import planted

#: The rates that matter most get the most runs.
RUNS = {"true": 200, "true in one reading": 50, "edge": 50, "miss": 50}


def percent(verdicts, verdict):
    return f"{100 * verdicts.eq(verdict).mean():.3g}"


def row(claim):
    true, lone, edge, miss = (claim.verdicts(scenario, runs) for scenario, runs in RUNS.items())
    cells = [f"`{claim.id}`", claim.spread, f"{claim.true:g}, {claim.edge:g}, {claim.miss:g}"]
    cells += [percent(true, "holds"), percent(true, "differs")]
    cells += [percent(lone, "differs") if claim.has_readings else "–"]
    cells += [f"{percent(edge, 'holds')}, {percent(edge, 'differs')}"]
    return f"| {' | '.join([*cells, percent(miss, 'differs'), percent(miss, 'holds')])} |"


def sample_row(claim):
    true, edge = (claim.verdicts(scenario, RUNS["true"]) for scenario in ("true", "edge"))
    cells = [percent(true, "holds"), percent(true, "differs"), percent(edge, "differs")]
    return f"| {' | '.join([f'`{claim.id}`', *cells])} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("papers", nargs="*")
    papers = tuple(parser.parse_args().papers) or ("",)
    for claim in planted.CLAIMS:
        if claim.id.startswith(papers):
            print((row if planted.TIER == "full" else sample_row)(claim), flush=True)
    for name, claim in planted.krusienski.VARIANTS.items():
        if claim.id.startswith(papers) and planted.TIER == "full":
            true = claim.verdicts("true", RUNS["true"])
            print(claim.id, name, {each: percent(true, each) for each in ("holds", "differs")})


if __name__ == "__main__":
    main()
