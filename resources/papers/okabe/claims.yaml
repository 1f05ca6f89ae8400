m_uniform:
  kind: arithmetic
  source: Section 4.2
  statement: Uniform intervals take 115 samples of a channel in a frame.
  paper_value: 115
  unit: samples
  needs: theory
  at_least: 114
  at_most: 116
  basis: within one sample, since a frame holds a whole number
  tolerance: 1.0e-3
  measure: samples
  given: { sigma: .inf, whole_ms: density }
m_sigma_0_3:
  kind: arithmetic
  choices: [whole_ms]
  source: Section 4.2
  statement: σ = 0.3 takes 95 samples of a channel in a frame.
  paper_value: 95
  unit: samples
  needs: theory
  at_least: 94
  at_most: 96
  basis: within one sample, since a frame holds a whole number
  tolerance: 1.0e-3
  measure: samples
  given: { sigma: 0.3 }
m_sigma_1_2:
  kind: arithmetic
  choices: [whole_ms]
  source: Section 4.2
  statement: σ = 1.2 takes 102 samples of a channel in a frame.
  paper_value: 102
  unit: samples
  needs: theory
  at_least: 101
  at_most: 103
  basis: within one sample, since a frame holds a whole number
  tolerance: 1.0e-3
  measure: samples
  given: { sigma: 1.2 }
sample_saving:
  kind: arithmetic
  choices: [whole_ms]
  source: Summary
  statement: σ = 1.2 takes 11% fewer samples than uniform intervals.
  paper_value: 11
  unit: percent
  needs: theory
  at_least: 10.5
  at_most: 11.5
  basis: the paper's two digits
  tolerance: 1.0e-3
narrow_interval_vanishes:
  kind: arithmetic
  choices: [whole_ms]
  source: Section 4.2
  statement: At σ = 0.8 or less, the 5 ms interval no longer occurs (expected number in a frame).
  paper_value: 0
  unit: intervals
  needs: theory
  below: 0.5
  basis: it rounds to none
  tolerance: 1.0e-4
error_rises_as_m_falls:
  source: Fig. 5
  statement: The error rises as M falls (percent, from the largest σ to the smallest).
  paper_value: above 0
  unit: percent
  needs: recordings
  above: 0
  basis: the paper gives only the direction
  tolerance: 0.5
  choices: [filtering, whole_ms, bsbl]
same_error:
  source: Fig. 6
  statement: σ = 1.2 has almost the same error as uniform intervals (percent more).
  paper_value: about 0
  unit: percent
  needs: recordings
  at_least: -5
  at_most: 5
  basis: under half of the 11% of samples that it saves
  tolerance: 0.5
  choices: [filtering, whole_ms, bsbl]
  general: true
fom:
  kind: arithmetic
  source: Table 1
  statement: The lower sampling rate takes the figure of merit from 12.2 fJ to 10.8 fJ.
  paper_value: 10.8
  unit: fJ
  needs: theory
  at_least: 10.75
  at_most: 10.85
  basis: the paper's three digits
  tolerance: 1.0e-4
  choices: [merit_rate]
