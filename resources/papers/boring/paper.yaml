cited_as: Boring et al.
order: 1
design_study: 1
topic: referencing each electrode to a neighbour
reference:
  author: [Matthew Boring, Shawn Kelly, Jeffrey Weldon, Michael Tarr, Amanda Robinson, Marlene Behrmann, Pulkit Grover]
  title: "Containing errors in computations for neural sensing: does a hierarchical-referencing strategy lead to energy savings?"
  booktitle: Workshop on Information Theory and its Applications (ITA)
  year: 2016
conclusion: { claim: projected_bit_saving, that: a reference 3 mm away would save 3 bits }
headline:
  title: Correlation against distance
  item: fig2_correlation
  checked: { keys: [], tolerance: 0.002 }
  claim: nearest_correlation
  sentence: Electrodes about 2 cm apart correlate at {nearest_correlation}, where the paper has {nearest_correlation.paper}.
summary:
  nearest_correlation:
    claim: Neighbours correlate at about 0.9.
    found: We find {nearest_correlation}.
  projected_bit_saving:
    claim: At a spacing of 3 mm, a neighbour as reference would save 3 bits.
    found: We find {projected_bit_saving}, by the same long extrapolation.
  projected_bit_saving_p10:
    claim: Nine pairs in ten would save at least 2 bits.
    found: They would save at least {projected_bit_saving_p10}.
printed:
  nearest_angles_rad: [0.216, 0.245]
  theory_angle_rad: 0.23
  plots_source: >-
    The authors' values were read by a program from the pictures on their poster: Venkatesh et al.,
    "High-density EEG: Info-theoretic limits & algorithms", ISIT 2017.
  plots: # by item and series, each x and its value
    fig2: # means over bins of 0.2 rad, good to about 0.02; the percentiles to 0.05
      mean: { 0.3: 0.91, 0.5: 0.85, 0.7: 0.78, 0.9: 0.71, 1.1: 0.63, 1.3: 0.53, 1.5: 0.47, 1.7: 0.41, 1.9: 0.35, 2.1: 0.27, 2.3: 0.23, 2.5: 0.2, 2.7: 0.16, 2.9: 0.12 }
      p10: { 0.3: 0.84, 0.5: 0.74, 0.7: 0.64, 0.9: 0.55, 1.1: 0.45, 1.3: 0.3, 1.5: 0.28, 1.7: 0.23, 1.9: 0.12, 2.1: 0.06, 2.3: 0.03, 2.5: 0, 2.7: -0.02, 2.9: -0.01 }
      p90: { 0.3: 0.97, 0.5: 0.93, 0.7: 0.88, 0.9: 0.83, 1.1: 0.78, 1.3: 0.73, 1.5: 0.65, 1.7: 0.59, 1.9: 0.58, 2.1: 0.48, 2.3: 0.45, 2.5: 0.44, 2.7: 0.39, 2.9: 0.29 }
items:
  extra_readings: { rests_on: boring, recordings: judged }
  fig1_referencing_tree:
    title: A referencing tree
    draws: []
    batch: trees
    rests_on: boring
    recordings: first
    caption: >-
      One person's electrodes, seen from above. Each is measured against the electrode that it is joined
      to. The number on it is the bits that its converter needs, for an error of 1% of the signal on every
      channel. Lower levels need fewer bits, because they measure small differences.
  fig2_correlation:
    title: Correlation against distance
    draws: [theory, pairs, theirs]
    rests_on: boring
    recordings: judged
    caption: >-
      How alike the signals of two electrodes are, (a) in a spherical model of the head, for three
      conductivities of the skull, and (b) as measured. Each grey dot is a pair of electrodes, and the lines
      are means over people. Open circles are the authors' own curves, as read from their poster. (c) The
      nearest pairs, on caps that are as dense as the paper's, on which the claim is judged.
  fig3_bit_saving:
    title: Bits saved against distance
    draws: [lines]
    rests_on: boring
    recordings: judged
    caption: >-
      The bits saved by digitising the difference of two electrodes in place of each one's own signal.
      The fitted lines are extrapolated to 3 mm, through the shaded range, where nothing was measured. The
      percentiles come only from caps that are as dense as the paper's.
  extra_against_plots:
    title: The distance from the authors' own plot
    laid_out: true
    rests_on: boring
    recordings: judged
    caption: How far our curves of Fig. 2 lie from the authors', in units of correlation. Theirs are of another recording. The CSV has every point.
  extra_recordings:
    title: Each recording's statistics
    rests_on: boring
    caption: The paper's statistics for each person. The slope is in bits per natural logarithm of the angle.
    columns:
      nearest_angle: Nearest pairs (rad)
      nearest_correlation: Their correlation
      nearest_bit_saving: Their saving (bits)
      regression_r2: R²
      projected_bit_saving: Saving at 3 mm (bits)
      projected_bit_saving_p10: Its 10th percentile
  extra_tree_bits:
    title: What a whole tree saves
    draws: []
    batch: trees
    rests_on: boring
    recordings: first
    caption: >-
      The signals pass through three kinds of tree: differences are taken, quantised and summed back. The
      trees and ranges are set on training data, and scored on other data. Errors add up along each path,
      so a tree saves less than its pairs suggest.
  extra_noise_floor:
    title: Sensor noise limits the saving
    draws: []
    batch: theory
    caption: If each sensor adds noise of its own, the saving stops growing as the electrodes come closer. The noise is given as a share of the signal's root mean square.
departures:
  - The paper's recording is private, so its claims are judged on other recordings.
  - Its formula for the saving has the opposite sign and no absolute value. We use log₂ max|X₁| − log₂ max|X₁ − X₀|, over both choices of X₁.
  - It gives no rule for artefacts. We leave out seconds whose size is far above the median, by the factor in the config.
  - Only caps as dense as the paper's judge its claims about neighbours and the 10th percentile. All caps judge its other trends, and every person weighs the same.
errata:
  - place: Section 2
    printed: the saving is log(2 max[X₁ − X₀]) − log(2 max[X₁])
    right: log₂ max|X₁| − log₂ max|X₁ − X₀|
    why: As printed, a smaller difference gives a negative saving, and negative peaks are missed. The paper's figure has the right sign.
