accuracy_12bit:
  source: Table I
  statement: At 12 bits, about 89% of characters are spelled right.
  paper_value: 88.59
  unit: percent
  needs: recordings
  requires: an able-bodied speller with 15 sequences
  at_least: 78.6
  at_most: 98.6
  basis: within 10 points, the 95% interval of the mean of the paper's eight subjects
  tolerance: 3.4
  measure: characters_right
  given: { bits: 12 }
  choices: [spellers, range_rule]
accuracy_1bit:
  source: Table I
  statement: At 1 bit, about 86% of characters are spelled right.
  paper_value: 85.6
  unit: percent
  needs: recordings
  requires: an able-bodied speller with 15 sequences
  at_least: 75.6
  at_most: 95.6
  basis: within 10 points, the 95% interval of the mean of the paper's eight subjects
  tolerance: 3.4
  measure: characters_right
  given: { bits: 1 }
  choices: [spellers, range_rule]
symbol_loss:
  source: Section IV
  statement: Going from 12 bits to 1 costs only about 3 points of spelling accuracy.
  paper_value: 3
  unit: percentage points
  needs: recordings
  requires: someone whose flashes spell characters, better than chance
  at_most: 6.6
  basis: the top of the 95% interval of the paper's own paired losses
  tolerance: 3.4
  choices: [range_rule]
single_trial_loss:
  source: Section IV
  statement: Going from 12 bits to 1 costs under 1 point of single-trial accuracy (for the people who, at 12 bits, beat saying no to every flash).
  paper_value: under 1
  unit: percentage points
  needs: recordings
  requires: someone who beats saying no to every flash
  below: 1
  basis: the paper's own limit
  tolerance: 0.3
  choices: [range_rule]
resolution_trend:
  source: Fig. 3
  statement: Over 1, 2, 4, 8 and 12 bits, a lower resolution gives a lower single-trial accuracy (the slope on the logarithm of the bits).
  paper_value: above 0
  unit: percentage points per doubling
  needs: recordings
  requires: the paper's five depths, and someone whose flashes are told apart better than chance
  above: 0
  basis: the paper gives only the direction
  tolerance: 0.2
  choices: [range_rule]
single_trial_auc_loss:
  kind: beyond
  source: Our question
  statement: One bit loses single-flash AUC, which saying no to every flash cannot flatter (points).
  paper_value: not stated
  unit: percentage points
  needs: recordings
  requires: someone whose flashes are told apart better than chance
  above: 0
  basis: the paper makes no claim about AUC, so we ask only whether there is a loss
  choices: [range_rule]
  tolerance: 0.5
table1_means:
  kind: arithmetic
  source: Table I
  statement: The table's averages follow from its rows (largest difference, in points).
  paper_value: 0
  unit: percentage points
  needs: theory
  at_most: 0.01
  basis: the table's two decimals
  tolerance: 1.0e-5
mains_breaks_1bit:
  source: Section IV
  statement: Mains that outweighs the EEG spoils decoding if it is left in before a one-bit converter (AUC lost, on real EEG with simulated mains added).
  paper_value: predicted
  unit: percentage points
  needs: recordings
  requires: added mains that outweighs the EEG, and someone who beats chance at one bit
  at_least: 5
  basis: the paper gives no number, so we ask for five times the loss that it calls small
  tolerance: 1.0
  choices: [range_rule]
