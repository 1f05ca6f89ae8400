nearest_correlation:
  source: Section 3.1
  statement: Electrodes 0.216 to 0.245 rad apart, the paper's nearest 80 pairs, correlate at about 0.9.
  paper_value: 0.918
  unit: correlation
  needs: recordings
  requires: a cap as dense as the paper's
  at_least: 0.868
  at_most: 0.968
  basis: within 0.05, about the gap that the paper reports between its own theory and measurement
  tolerance: 0.002
  measure: of_neighbours
  given: { statistic: nearest_correlation }
  choices: [rejection, reference, nearest]
spread_shrinks:
  source: Section 3.1
  statement: Correlations vary less at short distances (10th-to-90th percentile range of the nearest pairs, over that at the median angle).
  paper_value: below 1
  unit: ratio
  needs: recordings
  below: 1
  basis: the paper gives only the direction
  tolerance: 0.005
  measure: of_all_pairs
  given: { statistic: spread_shrinks }
  choices: [rejection, reference, nearest]
nearest_bit_saving:
  source: Section 3.2
  statement: Referencing to a neighbour about 2 cm away saves over 1 bit.
  paper_value: over 1
  unit: bits
  needs: recordings
  requires: a cap as dense as the paper's
  above: 1
  basis: the paper's own limit
  tolerance: 0.005
  measure: of_neighbours
  given: { statistic: nearest_bit_saving }
  choices: [rejection, reference, nearest]
regression_r2:
  source: Fig. 3
  statement: The logarithm of the angle explains about 70% of the variance in bit saving (R²).
  paper_value: 0.697
  unit: R²
  needs: recordings
  at_least: 0.597
  at_most: 0.797
  basis: within 0.1, since the recording is another
  tolerance: 0.005
  measure: of_all_pairs
  given: { statistic: regression_r2 }
  choices: [rejection, reference]
projected_bit_saving:
  source: Section 3.2
  statement: The trend, carried to 3 mm, saves 3 bits on average.
  paper_value: 3
  unit: bits
  needs: recordings
  at_least: 2.5
  at_most: 3.5
  basis: the paper rounds to whole bits
  tolerance: 0.01
  measure: of_all_pairs
  given: { statistic: projected_bit_saving }
  choices: [rejection, reference]
projected_bit_saving_p10:
  source: Section 3.2
  statement: The trend of the 10th percentile, carried to 3 mm, saves at least 2 bits.
  paper_value: at least 2
  unit: bits
  needs: recordings
  requires: a cap as dense as the paper's
  at_least: 2
  basis: the paper's own limit
  tolerance: 0.01
  measure: lowest_tenth
  choices: [bins, rejection, reference]
six_bit_saving:
  source: Section 4.2
  statement: Where six bits suffice, a moderately spaced electrode saves 2 to 3 of them (the trend of Fig. 3).
  paper_value: 2 to 3
  unit: bits
  needs: recordings
  at_least: 2
  basis: the lower end of the paper's range
  tolerance: 0.01
  choices: [spacing_cm, rejection, reference]
  lacking_premise: The paper does not say how far apart "moderately spaced" electrodes are. We assume 1 cm.
mmse_gain:
  source: Section 3.2
  statement: Referencing to ρ·X₀ in place of X₀ gains nothing for near pairs (bits).
  paper_value: 0
  unit: bits
  needs: recordings
  requires: a cap as dense as the paper's
  at_least: -0.1
  at_most: 0.1
  basis: a tenth of a bit would not show in the paper's figure
  tolerance: 0.002
  measure: of_neighbours
  given: { statistic: mmse_gain }
  choices: [rejection, reference, nearest]
theory_correlation:
  source: Section 4.1
  statement: The head model predicts a correlation of 0.96 at 0.23 rad.
  paper_value: 0.96
  unit: correlation
  needs: theory
  at_least: 0.955
  at_most: 0.965
  basis: the paper's two decimals
  tolerance: 1.0e-5
  choices: [skull_ratio, radii]
  lacking_premise: The paper does not give its model's skull conductivity, which decides this number.
leaf_share:
  kind: arithmetic
  source: Section 1
  statement: Six electrodes in seven are leaves of a three-level tree (percent, with six children a node).
  paper_value: 85.7
  unit: percent
  needs: theory
  at_least: 80
  at_most: 90
  basis: the range that the paper's conclusion gives
  tolerance: 1.0e-4
  lacking_premise: The paper does not say how many children a node has. We assume six.
power_ratio:
  kind: arithmetic
  choices: [energy_model]
  source: Section 1
  statement: Three bits fewer at the leaves cut the converters' power to about a third.
  paper_value: 0.33
  unit: ratio
  needs: theory
  at_least: 0.25
  at_most: 0.45
  basis: nearer to a third than to a fifth or a half
  tolerance: 1.0e-5
