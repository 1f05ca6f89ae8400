cited_as: Okabe et al.
order: 5
design_study: 2
topic: normally distributed sampling intervals
reference:
  author: [Yuki Okabe, Daisuke Kanemoto, Osamu Maida, Tetsuya Hirose]
  title: Compressed Sensing EEG Measurement Technique with Normally Distributed Sampling Series
  journal: IEICE Transactions on Fundamentals of Electronics, Communications and Computer Sciences
  volume: E105-A
  number: 10
  pages: 1429–1433
  year: 2022
  doi: 10.1587/transfun.2021EAL2099
conclusion: { claim: same_error, that: 11% fewer samples give almost the same error }
headline:
  title: Normal-distribution sampling
  item: fig6_against_uniform
  checked: { keys: [sigma], tolerance: 0.001 }
  claim: same_error
  sentence: Taking {sample_saving.paper}% fewer samples changes a person's error by {same_error:1}% on average, where the paper finds almost no change.
comparison:
  title: Error against the spread of the sampling intervals
  caption: Every method fills in the same frames of one channel, sampled on the same schedules. The error is the paper's NMSE, which is squared. BSBL has the setting that did best on each person's calibration frames, and sparse recovery has the same DCT atoms.
  against: bsbl
  stated_at: { recover: "1.2" }
  axis: σ of the intervals (ms)
  headings: { any: "σ = {}", uniform: Uniform }
  metrics: { nmse: NMSE }
  tolerances: { nmse: 0.003 }
  case: frame
  timed: one frame
  one_channel: true
summary:
  same_error:
    claim: Longer intervals save {sample_saving.paper}% of the samples at almost the same error.
    found: The error is {same_error}% higher.
  error_rises_as_m_falls:
    claim: The error rises as the samples get fewer.
    found: It rises by {error_rises_as_m_falls}% over the range of σ.
printed:
  table1: { Nyquist sampling: 92, Uniform intervals: 12.2, Normal intervals: 10.8 }
items:
  extra_readings: { rests_on: okabe, recordings: judged }
  fig2_interval:
    title: When the next sample can fall
    schematic: true
    draws: []
    batch: schedules
    caption: After each sample the converter rests for at least the shortest interval. It takes the next sample at one of the few clock ticks that follow.
  fig3_distributions:
    title: The distribution of the intervals
    draws: []
    batch: schedules
    caption: The conventional scheme makes all intervals equally likely. The proposed one uses the left half of a normal distribution, whose standard deviation is σ. The dotted half is not used.
  fig4_multiplexer:
    title: One converter for several channels
    schematic: true
    draws: []
    batch: schedules
    caption: The converter visits the channels in a random order within each block. Longer intervals fit fewer conversions into the same time.
  fig5_nmse:
    title: Error and samples against σ
    draws: []
    rests_on: okabe
    recordings: judged
    caption: >-
      (a) The normalised mean squared error (NMSE) after reconstruction, and (b) the number of samples M that
      one channel gets in a frame. The curves are means over people, and bars are standard errors over random seeds.
  fig6_against_uniform:
    title: Normal against uniform sampling intervals
    draws: [claimed, people]
    rests_on: okabe
    recordings: judged
    caption: >-
      Fig. 5 from σ = 0.9, beside the conventional uniform intervals. In (a), bars and the band are standard errors over random seeds.
      The claim is judged on (c): each person's own change in error at σ = 1.2, and their mean with its 95% interval.
  fig7_series:
    title: One frame's sampling times
    draws: []
    batch: schedules
    caption: (a) The first conversions of a frame at σ = 1.2. (b) How often each interval occurs in the whole frame.
  table1_figure_of_merit:
    title: Energy efficiency
    laid_out: true
    batch: schedules
    caption: The figure of merit (FoM) is a converter's energy per conversion step.
  extra_recordings:
    title: Each recording's error
    rests_on: okabe
    caption: Each person's normalised mean squared error (NMSE). The claim of an equal error is judged on the last column.
    columns: { uniform: Uniform intervals, normal: σ = 1.2, percent_more: Percent more }
  extra_controls:
    title: Other clocks, and other ways to reconstruct
    draws: []
    batch: controls
    rests_on: okabe
    caption: >-
      The paper has no control that takes as few samples as its proposal. Here are two, each with several methods beside
      the paper's block sparse Bayesian learning (BSBL). Bars are 95% intervals over people.
  extra_bsbl_settings:
    title: The choice of BSBL's setting
    rests_on: okabe
    part: calibration
    caption: The error of each setting on each person's validation frames, with uniform intervals. The best setting is then used on the test frames.
departures:
  - The paper's recording is private, so its errors are judged on others, resampled to 1 kHz where need be. Each frame's mean is removed.
  - In its grid, a seed gives one schedule for all of a person's frames, and the same random draws at every σ, so that differences are paired.
  - The paper's 150 frames are from one person. Ours are spread over many, and a claim averages each person's percent.
  - The other readings are measured with at most ten of the seeds.
  - In our controls each frame has its own schedules, and only a few. Their CSV gives the spread that is due to them.
errata:
  - place: Equation 5 and Table 1
    printed: the figure of merit divides the power by the average sampling rate
    right: the table's figures divide it by a fixed rate
    why: The two disagree. By the equation, fewer conversions lower the power and the rate alike, so 12.2 fJ would stay. But the table gives one converter 92 fJ at the Nyquist rate and 12.2 when it under-samples, and by that convention 10.8 is right.
