data: own
recordings: sheet.csv
expected: expected.csv
okabe: { frames: 8, seeds: 2, sigma_step: 1, chunks: 1 }
methods:
  nearest: { recover: nearest.py:nearest }
