rule toy:
    input:
        target("toy"),


use rule summary as square_numbers with:
    output:
        RESULTS / "toy/fig1_squares.csv",
    log:
        LOGS / "square_numbers.log",
    params:
        **functions("toy.tables", "largest"),


use rule summary as judge_toy with:
    input:
        claims=claims_file("toy"),
        squares=RESULTS / "toy/fig1_squares.csv",
    output:
        **verdicts("toy"),
    log:
        LOGS / "judge_toy.log",
    params:
        **claims("toy"),
