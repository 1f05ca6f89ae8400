cited_as: Krusienski et al.
order: 2
rows: [krusienski, bandpower]
topic: a P300 speller on one bit
reference:
  author: [Dean J. Krusienski, George Townsend, Eric W. Sellers]
  title: Amplitude Quantization of Event Related Potentials for Brain-Computer Interfaces
conclusion: { claim: symbol_loss, that: one bit costs a speller only a few points }
headline:
  title: A P300 speller on one bit
  item: table1_accuracy
  checked: { keys: [dataset, subject, sequences], tolerance: 0.5 }
  claim: symbol_loss
  sentence: With one bit, {accuracy_1bit:2}% of the characters are right, and with twelve {accuracy_12bit:2}%. The paper loses {symbol_loss.paper} points.
comparison:
  title: Flashes and characters against the bit depth
  caption: A quantiser is followed by the paper's SWLDA, and a classifier follows the paper's uniform quantiser. The AUC is that of single flashes. Characters are those spelled right after all of a person's sequences.
  against: swlda
  rival_names: { quantise: the paper's quantiser }
  stated_at: { quantise: "2", classify: "12" } # at one bit, most quantisers give the sign
  axis: Resolution
  headings: { any: "{} bits", "1": 1 bit }
  metrics: { auc: AUC (%), characters: Characters (%) }
  tolerances: { auc: 0.2, characters: 0.5 }
  case: character
  timed: quantising one person's runs and fitting the classifier
summary:
  symbol_loss:
    claim: One bit costs only 3 points of spelling accuracy.
    found: We find {accuracy_1bit}% at one bit and {accuracy_12bit}% at twelve.
  single_trial_loss:
    claim: It costs under 1 point of accuracy on single flashes.
    found: It costs {single_trial_loss}.
  resolution_trend:
    claim: Fewer bits give a lower accuracy on single flashes.
    found: It falls by {resolution_trend} points each time the bits are halved.
printed:
  table1_average: { 1: 85.60, 2: 85.43, 4: 86.89, 8: 88.61, 12: 88.59 }
  table1_subjects:
    - [84.03, 84.72, 86.81, 93.06, 93.75]
    - [70.50, 68.51, 73.15, 71.84, 74.48]
    - [94.44, 93.75, 93.06, 95.14, 93.06]
    - [89.58, 89.58, 94.44, 97.22, 97.22]
    - [97.92, 97.92, 97.92, 97.92, 97.92]
    - [85.12, 85.77, 87.92, 90.49, 90.49]
    - [63.89, 63.89, 62.50, 65.28, 63.89]
    - [99.31, 99.31, 99.31, 97.92, 97.92]
roman_tables: true
items:
  extra_readings: { rests_on: krusienski, recordings: judged }
  fig1_matrix:
    title: The speller's matrix
    schematic: true
    draws: []
    batch: layout
    caption: To spell D, the user attends to it while the rows and columns flash in turn. The two flashes that contain it evoke a P300, a brain response about 300 ms later.
  fig2_montage:
    title: The electrodes
    schematic: true
    draws: []
    batch: layout
    caption: The 64 electrodes, seen from above, and those that the classifier uses.
  fig3_single_trial:
    title: Single-flash accuracy by bit depth
    draws: []
    rests_on: krusienski
    caption: >-
      How well a single flash is classified as a target or not, as the mean and 95% interval over
      people. Most flashes are not targets, so (a) plain accuracy says little. We add (b) the mean
      accuracy of the two classes, and (c) the area under the ROC curve (AUC), for which chance is 50%. The
      claim of a small loss counts only the people who beat the dashed line at 12 bits.
  fig4_sequences:
    title: Spelling accuracy against the number of sequences
    draws: []
    rests_on: krusienski
    part: spelled
    caption: >-
      In one sequence, every row and column flashes once. The curves are means over people; someone with
      fewer sequences stays at their last result. Each star is the paper's result at the bit depth of its colour.
  table1_accuracy:
    title: Symbol prediction accuracy by bit depth
    laid_out: true
    part: spelled
    rests_on: krusienski
    recordings: judged
    caption: The percent of test characters that each person spells right, using all their sequences.
  extra_p300:
    title: A P300 at twelve bits and at one
    draws: []
    rests_on: krusienski
    recordings: first
    caption: >-
      One person's test data. One bit keeps only the sign of the signal, yet the mean over many flashes
      still shows the response to targets. Its scale is set by the converter's range. Values are in µV, or in the
      amplifier's own units where a file has no calibration, as those of the BCI Competitions have not.
  extra_recordings:
    title: Each recording
    rests_on: krusienski
    caption: How each recording is split into training and test data, and its area under the ROC curve (AUC) in percent, by bit depth. The recorded mains is given as a multiple of the EEG's amplitude.
    columns: { real_mains: Mains, least_mains: Mains on the quietest channel, auc_1_bit: "AUC, 1 bit", auc_2_bit: 2 bits, auc_4_bit: 4 bits, auc_8_bit: 8 bits, auc_12_bit: 12 bits }
  extra_paired_losses:
    title: The loss at each bit depth
    rests_on: krusienski
    caption: Percentage points lost against 12 bits on the same characters, with 95% intervals over all people.
    columns: { value: Points lost }
  extra_range_rules:
    title: The quantiser's range
    draws: []
    rests_on: krusienski
    caption: The paper does not say how the quantiser's range is set, and at one or two bits this decides the result. Bars are 95% intervals over people.
  extra_classifiers:
    title: Another classifier
    draws: []
    rests_on: krusienski
    caption: The paper's stepwise linear discriminant analysis (SWLDA), and a shrinkage LDA. What both lose is lost in the signal, not by the classifier. Bars are 95% intervals over people.
  extra_mains:
    title: Mains that reaches the converter
    draws: []
    rests_on: krusienski
    caption: The paper filters the mains out before the converter. Here it is also filtered out only afterwards, with and without simulated mains added to the real EEG. Bars are 95% intervals over people.
  extra_delta_modulation:
    title: A better use of one bit
    draws: [people, gains]
    rests_on: krusienski
    caption: One bit per sample can give the signal's sign. In delta modulation, it says instead whether a running estimate of the signal is too low. (a) Each line is one person, with SWLDA. (b) Each person's gain over the sign, and the mean with its 95% interval.
  extra_band_power:
    title: Motor imagery by bit depth
    draws: []
    batch: band_power
    needs: bandpower
    rests_on: bandpower
    caption: Two movements are told apart by the power of a rhythm, for which the paper expects one bit to be too few. CSP (common spatial patterns) combines the channels first. Bars are 95% intervals over people, from five-fold cross-validation.
departures:
  - The paper's eight subjects are private, so its claims are judged on other spellers, with fewer characters each.
  - The quantiser is mid-rise and symmetric about zero, up to each channel's peak in training, so that one bit is the sign.
  - The filter is causal, since it stands for an analogue one. Runs are cut to 2 s around their flashes, and lose their offset, first.
  - Epochs are averaged in whole blocks of samples, so features come at 19.7 Hz when the rate is 256 Hz.
  - Every person weighs the same, as in the paper, though ours have from 3 to 100 test characters. Each spells with all the sequences that they have.
  - A claim about a loss counts only the people who are decoded better than chance without it. For the accuracy on single flashes, they must beat saying no to every flash.
  - The mains of its thought experiment is simulated, and added to the real EEG.
