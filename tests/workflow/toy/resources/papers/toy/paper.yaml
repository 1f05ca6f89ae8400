cited_as: The toy paper
topic: a sixth paper, for the tests
citation: It has no authors.
summary:
  square:
    claim: Three squared is nine.
    found: It is {square}.
items:
  fig1_squares:
    draws: []
    caption: The squares of the first numbers.
