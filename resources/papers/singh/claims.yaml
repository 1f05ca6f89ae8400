nmse_completion_2:
  source: Table II
  statement: Matrix completion has an NMSE of 0.066 at 2:1.
  paper_value: 0.066
  unit: NMSE
  needs: paper data
  at_least: 0.038
  at_most: 0.094
  basis: within the paper's SD
  tolerance: 0.003
  measure: nmse
  given: { method: completion, ratio: 2, sensing: masks, basis: none }
  choices: [offsets]
nmse_completion_4:
  source: Table II
  statement: Matrix completion has an NMSE of 0.102 at 4:1.
  paper_value: 0.102
  unit: NMSE
  needs: paper data
  at_least: 0.022
  at_most: 0.182
  basis: within the paper's SD
  tolerance: 0.003
  measure: nmse
  given: { method: completion, ratio: 4, sensing: masks, basis: none }
  choices: [offsets]
nmse_bsbl_2:
  source: Table II
  statement: BSBL has an NMSE of 0.212 at 2:1.
  paper_value: 0.212
  unit: NMSE
  needs: paper data
  at_least: 0.092
  at_most: 0.332
  basis: within the paper's SD
  tolerance: 0.003
  measure: nmse
  given: { method: bsbl, ratio: 2 }
  choices: [sensing, basis, offsets]
  if_below: Our baseline does better than the paper's.
nmse_bsbl_4:
  source: Table II
  statement: BSBL has an NMSE of 0.368 at 4:1.
  paper_value: 0.368
  unit: NMSE
  needs: paper data
  at_least: 0.180
  at_most: 0.556
  basis: within the paper's SD
  tolerance: 0.003
  measure: nmse
  given: { method: bsbl, ratio: 4 }
  choices: [sensing, basis, offsets]
  if_below: Our baseline does better than the paper's.
nmse_sparse_2:
  source: Table II
  statement: Sparse recovery has an NMSE of 0.380 at 2:1.
  paper_value: 0.38
  unit: NMSE
  needs: paper data
  at_least: 0.226
  at_most: 0.534
  basis: within the paper's SD
  tolerance: 0.003
  measure: nmse
  given: { method: sparse, ratio: 2 }
  choices: [sensing, basis, offsets]
  if_below: Our baseline does better than the paper's.
nmse_sparse_4:
  source: Table II
  statement: Sparse recovery has an NMSE of 0.518 at 4:1.
  paper_value: 0.518
  unit: NMSE
  needs: paper data
  at_least: 0.322
  at_most: 0.714
  basis: within the paper's SD
  tolerance: 0.003
  measure: nmse
  given: { method: sparse, ratio: 4 }
  choices: [sensing, basis, offsets]
  if_below: Our baseline does better than the paper's.
completion_is_best:
  source: Table II
  statement: Completion has the least error of the three, at both ratios (its NMSE over the better rival's, at the worse ratio).
  paper_value: 0.31
  unit: ratio
  needs: recordings
  below: 1
  basis: the ranking is what can carry over to other data
  tolerance: 0.01
  general: true
  choices: [sensing, basis, offsets]
accuracy_original:
  source: Table III
  statement: The original trials are classified 81% right.
  paper_value: 81
  unit: percent
  needs: paper data
  at_least: 71
  at_most: 91
  basis: within 10 points, the 95% interval of 100 test trials
  tolerance: 10.1
  measure: accuracy
  given: { method: original, ratio: 1, sensing: masks, basis: none, training: originals }
  if_below: No recovery is involved, so this points to our classifier and not to the paper.
  if_above: Our classifier does better than the paper's.
accuracy_completion_2:
  source: Table III
  statement: Trials from matrix completion at 2:1 are classified 80% right.
  paper_value: 80
  unit: percent
  needs: paper data
  at_least: 70
  at_most: 90
  basis: within 10 points, the 95% interval of 100 test trials
  tolerance: 10.1
  measure: accuracy
  given: { method: completion, ratio: 2, sensing: masks, basis: none }
  choices: [training]
  presumes: accuracy_original
accuracy_completion_4:
  source: Table III
  statement: Trials from matrix completion at 4:1 are classified 60% right.
  paper_value: 60
  unit: percent
  needs: paper data
  at_least: 50
  at_most: 70
  basis: within 10 points, the 95% interval of 100 test trials
  tolerance: 10.1
  measure: accuracy
  given: { method: completion, ratio: 4, sensing: masks, basis: none }
  choices: [training]
  presumes: accuracy_original
accuracy_bsbl_2:
  source: Table III
  statement: Trials from BSBL at 2:1 are classified 73% right.
  paper_value: 73
  unit: percent
  needs: paper data
  at_least: 63
  at_most: 83
  basis: within 10 points, the 95% interval of 100 test trials
  tolerance: 10.1
  measure: accuracy
  given: { method: bsbl, ratio: 2 }
  choices: [sensing, basis, training]
  presumes: accuracy_original
  if_above: Our baseline does better than the paper's.
accuracy_bsbl_4:
  source: Table III
  statement: Trials from BSBL at 4:1 are classified 52% right.
  paper_value: 52
  unit: percent
  needs: paper data
  at_least: 42
  at_most: 62
  basis: within 10 points, the 95% interval of 100 test trials
  tolerance: 10.1
  measure: accuracy
  given: { method: bsbl, ratio: 4 }
  choices: [sensing, basis, training]
  presumes: accuracy_original
  if_above: Our baseline does better than the paper's.
accuracy_sparse_2:
  source: Table III
  statement: Trials from sparse recovery at 2:1 are classified 70% right.
  paper_value: 70
  unit: percent
  needs: paper data
  at_least: 60
  at_most: 80
  basis: within 10 points, the 95% interval of 100 test trials
  tolerance: 10.1
  measure: accuracy
  given: { method: sparse, ratio: 2 }
  choices: [sensing, basis, training]
  presumes: accuracy_original
  if_above: Our baseline does better than the paper's.
accuracy_sparse_4:
  source: Table III
  statement: Trials from sparse recovery at 4:1 are classified 50% right.
  paper_value: 50
  unit: percent
  needs: paper data
  at_least: 40
  at_most: 60
  basis: within 10 points, the 95% interval of 100 test trials
  tolerance: 10.1
  measure: accuracy
  given: { method: sparse, ratio: 4 }
  choices: [sensing, basis, training]
  presumes: accuracy_original
  if_above: Our baseline does better than the paper's.
completion_classifies_best:
  source: Table III
  statement: Completion's trials are classified best of the three (its least lead in points, for the people whose originals are classed better than chance).
  paper_value: 7
  unit: percentage points
  needs: recordings
  above: 0
  basis: the ranking is what can carry over to other data
  tolerance: 3
  general: true
  requires: someone whose original trials are classed better than chance
  choices: [sensing, basis, training]
  presumes: accuracy_original
marginally_worse:
  source: Section IV-B
  statement: After completion at 2:1, trials are classified only marginally worse than the originals (points lost, by the people whose originals are classed better than chance).
  paper_value: 1
  unit: percentage points
  needs: recordings
  below: 8
  basis: less than the paper's better rival loses, which it does not call marginal
  tolerance: 3
  requires: someone whose original trials are classed better than chance
  choices: [training]
  presumes: accuracy_original
less_energy:
  source: Abstract
  statement: Random under-sampling takes considerably less energy than compressed sensing (percent less, at 2:1, by equations 4 and 5).
  paper_value: considerably
  unit: percent
  needs: theory
  at_least: 10
  basis: the paper gives no number, and less than a tenth is not considerable
  tolerance: 1.0e-4
  choices: [energy_scope]
  lacking_premise: The paper gives no power for the amplifier, the radio or compressed sensing. Ours are assumed.
low_rank:
  general: true
  source: Fig. 1
  statement: Singular values decay fast because the channels correlate (the energy in the first quarter of them, less that with the same channels made unrelated).
  paper_value: above 0
  unit: percentage points
  needs: recordings
  basis: the paper gives no number, and slow channels decay fast even if they share nothing
  tolerance: 0.05
  above: 0
enob:
  kind: arithmetic
  source: Table I
  statement: An SNDR of 59.19 dB is 9.54 effective bits.
  paper_value: 9.54
  unit: bits
  needs: theory
  at_least: 9.535
  at_most: 9.545
  basis: the paper's two decimals
  tolerance: 1.0e-5
sndr_consistent:
  kind: arithmetic
  source: Table I
  statement: An SNR of 60.12 dB and one spur at 66.32 dB combine to the stated SNDR.
  paper_value: 59.19
  unit: dB
  needs: theory
  at_least: 59.18
  at_most: 59.2
  basis: the paper's two decimals
  tolerance: 1.0e-4
sndr:
  source: Table I
  statement: The converter reaches an SNDR of 59.19 dB (our model is calibrated to its SNR and SFDR).
  paper_value: 59.19
  unit: dB
  needs: circuit
  at_least: 58.7
  at_most: 59.7
  basis: within half a decibel
  tolerance: 0.05
  measure: modelled
  given: { figure: SNDR (dB) }
power:
  source: Table I
  statement: The converter draws 108 nW (ours takes its 290 fJ a step from that figure, so is no test of it).
  paper_value: 108
  unit: nW
  needs: circuit
  at_least: 107.5
  at_most: 108.5
  basis: the paper's three digits
  tolerance: 1.0
  measure: modelled
  given: { figure: Power (nW) }
