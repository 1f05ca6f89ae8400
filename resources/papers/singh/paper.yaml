cited_as: Singh et al.
order: 4
design_study: 3
topic: filling in samples by matrix completion
reference:
  author: [W. Singh, A. Shukla, S. Deb, A. Majumdar]
  title: Energy Efficient Acquisition and Reconstruction of EEG Signals
  year: 2014
conclusion: { claim: completion_is_best, that: matrix completion beats both baselines }
headline:
  title: NMSE for the 65 nm AIC
  item: table2_nmse
  checked: { keys: [dataset, subject, ratio, method], tolerance: 0.003 }
  claim: completion_is_best
  sentence: At 2:1, the proposed method leaves an error of {nmse_completion_2:3} and BSBL one of {nmse_bsbl_2:3}, where the paper has {nmse_completion_2.paper} and {nmse_bsbl_2.paper}.
roman_tables: true
names: { bsbl: BSBL, gp: Gaussian process, gp_uncalibrated: untrained Gaussian process }
comparison:
  title: Error against the compression ratio
  caption: Every method fills in the same test trials from the same random samples. The error is the paper's NMSE, which is not squared, on trials whose offsets are removed. Here BSBL and sparse recovery get those samples too, and work in the DCT.
  against: completion
  rival_names: { recover: matrix completion }
  stated_at: { recover: "2" }
  axis: Compression ratio
  headings: { any: "{}:1" }
  metrics: { nmse: NMSE }
  tolerances: { nmse: 0.003 }
  case: trial
  timed: one trial
  spread: true
summary:
  completion_is_best:
    claim: Matrix completion beats block sparse Bayesian learning (BSBL) and sparse recovery.
    found: Its error is {completion_is_best.least} to {completion_is_best.most} times that of the better one.
  marginally_worse:
    claim: Its trials are classified only marginally worse than the originals.
    found: At 2:1 they lose {marginally_worse} points, for the people who are classed better than chance.
  less_energy:
    claim: It takes considerably less energy.
    found: Our model gives {less_energy.least}% to {less_energy.most}% less.
printed:
  table1: { snr_db: 60.12, sfdr_db: 66.32, sndr_db: 59.19, enob: 9.54, power_nw: 108, tone_hz: 179.6875, supply_v: 1, bits: 12, sfreq_khz: 0.5 }
  table2_sd: { completion_2: 0.028, completion_4: 0.080, bsbl_2: 0.120, bsbl_4: 0.188, sparse_2: 0.154, sparse_4: 0.196 }
items:
  extra_readings: { batch: accuracy, rests_on: singh, recordings: judged }
  fig1_singular_values:
    title: The decay of singular values
    draws: []
    batch: rank
    rests_on: singh
    part: test
    caption: >-
      If the channels correlate, a few singular values hold most of a trial's energy, and gaps can be
      filled in. Each line is one person's mean. The claim is judged on the gap between the solid and the
      dotted line in (b), at a quarter of the full rank.
  fig4_transient:
    title: The converter at work
    draws: []
    batch: circuit
    caption: Our model of the analog-to-information converter (AIC) digitises a 200 Hz tone of 500 mV peak to peak. Each conversion holds a sample, and then finds its twelve bits by halving its step.
  fig5_spectrum:
    title: The converter's output spectrum
    draws: []
    batch: circuit
    caption: The model's output for a full-scale tone, (a) when it is ideal and (b) when its noise and distortion are fitted to the paper's. Table I explains the abbreviations.
  table1_converter:
    title: Performance of the 65 nm AIC
    laid_out: true
    batch: circuit
    caption: >-
      The analog-to-information converter (AIC) and our model of it. SFDR is the spurious-free dynamic range,
      SNDR the signal-to-noise-and-distortion ratio, SNR the signal-to-noise ratio, and ENOB the effective number of bits.
  table2_nmse:
    title: Reconstruction error (NMSE)
    laid_out: true
    rests_on: singh
    recordings: judged
    caption: >-
      The normalised mean squared error (NMSE) at two compression ratios. As in the paper, it is the norm of
      the error divided by that of the signal, with no square. BSBL is block sparse Bayesian learning, and the proposed
      reconstruction is matrix completion.
  table3_accuracy:
    title: Classification accuracy in %
    laid_out: true
    batch: accuracy
    rests_on: singh
    part: test
    recordings: judged
    caption: The percent of test trials that are classified right at two compression ratios. The classifier is trained on trials that were reconstructed in the same way.
  extra_trace:
    title: A trace beside its recoveries
    draws: []
    batch: rank
    rests_on: singh
    part: test
    recordings: first
    caption: One channel of the first test trial, recovered from a quarter as many numbers as it has samples. Its offset is removed.
  extra_methods:
    title: More methods
    draws: []
    rests_on: singh
    part: test
    caption: >-
      Each point is one person's mean error, with the offsets removed. Beside the methods of Table II are our own
      baselines, which take the same samples as completion. DCT is the discrete cosine transform. The CSV has the intervals.
  extra_when_completion_wins:
    title: When completion wins
    draws: []
    rests_on: singh
    caption: >-
      Each point is one person's Table II, at the compression ratio where completion does worse. Oversampling is the
      Nyquist frequency divided by the signal's root-mean-square frequency. Bars are 95% intervals.
  extra_masks:
    title: What the random mask changes
    rests_on: singh
    caption: How much the error of Table II varies from trial to trial, and from one random choice of samples (a mask) to another.
    columns: { ratio: Compression, sd_over_trials: SD over trials, sd_over_masks: SD over masks, error_of_mean_from_masks: Standard error due to masks }
  extra_gp:
    title: The Gaussian process against the best other method
    rests_on: singh
    part: test
    caption: The error of our Gaussian process divided by that of the best other method, with 95% intervals over trials. All get the same samples, and BSBL and sparse recovery work in the DCT.
    columns: { ratio: Compression, value: Ratio of errors }
  extra_through_converter:
    title: Through the modelled converter
    rests_on: singh
    part: test
    caption: The error on the first few test trials, with ideal random samples and through our model of the clock and converter. That clock leaves more even gaps than chance does.
  extra_power:
    title: The power of one channel
    batch: circuit
    caption: An estimate in µW, by the paper's equations 4 and 5. The converter's constant is the paper's, and the others are assumed.
    columns: { ratio: Compression }
departures:
  - Only the full tier has the paper's data. On other recordings its exact figures are untested, and its rankings are judged.
  - The paper repeats each trial under 100 masks. Ours have one or two each, and "What the random mask changes" gives the error that this leaves. The setting singh.masks brings the repeats back.
  - Every person weighs the same, however many trials they have.
  - The baselines' other readings run on a few trials, paired with the default. They are classified by the default's classifier, or by that of the originals.
  - The paper gives no penalties. Completion chooses its own on measured samples that are held out, and sparse recovery fits the measurements exactly.
  - The baselines take binary projections of at most 240 samples at a time. Every method is given each channel's mean, as far as its measurements show it.
  - The classifier sees the 7 to 30 Hz band. Its number of channels is cross-validated on training trials.
  - The converter is a behavioural model, not a circuit. Its tone is moved by under 0.1 Hz, so that no phase repeats.
errata:
  - place: Equation 6
    printed: twelve bits are weighted from V/2⁰ to V/2¹²
    right: from V/2¹ to V/2¹²
    why: The printed run has thirteen weights, and its first alone is the whole reference voltage.
