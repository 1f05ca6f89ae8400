square:
  source: Fig. 1
  statement: Three squared is nine.
  paper_value: 9
  needs: theory
  at_least: 9
  at_most: 9
  basis: it is exact
  tolerance: 0
