cited_as: Grover and Venkatesh
order: 3
rows: [boring]
topic: how many sensors a scalp needs
reference:
  author: [Pulkit Grover, Praveen Venkatesh]
  title: An information-theoretic view of EEG sensing
  journal: Proceedings of the IEEE
  volume: 105
  number: 2
  pages: 367–384
  year: 2017
  doi: 10.1109/JPROC.2016.2615179
conclusion: { claim: nyquist_exceeds_128, that: 128 sensors are too few }
summary:
  nyquist_exceeds_128:
    claim: 128 sensors are too few for the scalp's field, at a skull of 1/15.
    found: We find that it takes {nyquist_exceeds_128}.
  nyquist_30:
    claim: At a skull of 1/30, it takes the degrees below 17.
    found: We find {nyquist_30.least} to {nyquist_30.most}, depending on the radii.
  psf_narrows:
    claim: More sensors sharpen localisation at all depths.
    found: The image of a source narrows by {psf_narrows}% at the depth that gains least.
  deep_noise_spares_shallow_sources:
    claim: Noise from deep in the brain spares shallow sources.
    found: It raises their least error by {deep_noise_spares_shallow_sources} cm.
  tree_mean_bit_saving:
    claim: A tree of 9,331 sensors can save over 3 bits.
    found: It saves {tree_mean_bit_saving} with our defaults, and at most {tree_mean_bit_saving.most}.
printed:
  plots_source: >-
    The authors' values were read by a program from the pictures on their poster: Venkatesh et al.,
    "High-density EEG: Info-theoretic limits & algorithms", ISIT 2017.
  plots: # by item and series, each x and its value
    fig5: # by degree, good to about 0.01
      energy: { 1: 2.4, 2: 2.72, 3: 2.37, 4: 1.83, 5: 1.35, 6: 0.98, 7: 0.71, 8: 0.51, 9: 0.37, 10: 0.27, 11: 0.2, 12: 0.15 }
    fig6: # the share in the degrees from 0 to x, good to about 0.0001
      skull 1/15: { 16: 0.9783, 17: 0.9837, 18: 0.9878, 19: 0.9909, 20: 0.9932, 21: 0.995, 22: 0.9963, 23: 0.9974 }
      skull 1/30: { 14: 0.9792, 15: 0.9844, 16: 0.9884, 17: 0.9914, 18: 0.9936, 19: 0.9952, 20: 0.9965, 21: 0.9974 }
      skull 1/60: { 12: 0.9805, 13: 0.9856, 14: 0.9893, 15: 0.9922, 16: 0.9941, 17: 0.9957 }
      skull 1/80: { 11: 0.98, 12: 0.9854, 13: 0.9893, 14: 0.9921, 15: 0.9941, 16: 0.9957, 17: 0.9968 }
    fig7: # by degree, good to about 3%
      energy: { 1: 2.34, 2: 2.54, 3: 2.1, 4: 1.57, 5: 1.1, 6: 0.8, 7: 0.565, 8: 0.409, 9: 0.296, 10: 0.221, 11: 0.164, 14: 0.0695, 15: 0.0532, 16: 0.0417, 17: 0.0319, 18: 0.0251, 19: 0.0192, 20: 0.015, 23: 0.00729, 24: 0.00572, 25: 0.00449, 26: 0.00353, 29: 0.00171 }
    fig8: # widths by depth, both in mm, from smooth fits; good to about 0.2
      92 sensors: { 1: 14.6, 5: 15.9, 10: 17.6, 15: 19.6, 20: 21.7, 25: 24, 30: 26.4, 34: 28.5 }
      252 sensors: { 1: 9.6, 5: 11.9, 10: 14.6, 15: 17.2, 20: 19.6, 25: 21.8, 30: 23.8, 34: 25.3 }
      1212 sensors: { 1: 8.4, 5: 10.6, 10: 13, 15: 15.2, 20: 17.2, 25: 18.8, 30: 20.2, 34: 21.2 }
      6252 sensors: { 1: 7.4, 5: 9.4, 10: 11.4, 15: 13, 20: 14.3, 25: 15.1, 30: 15.5, 34: 15.5 }
items:
  extra_readings: { batch: point_spread }
  fig1_low_pass:
    title: The head as a low-pass filter
    schematic: true
    draws: []
    caption: Two patterns of equal size on the brain, a coarse one and a fine one, and what is left of each on the scalp. The degree ℓ is the spatial frequency.
  fig2_harmonics:
    title: Spherical harmonics
    schematic: true
    draws: []
    caption: The patterns into which any potential on a sphere can be split, up to degree ℓ = 4, seen from the side. Red is positive and blue is negative.
  fig3_shells:
    title: The four-shell model of the head
    schematic: true
    draws: []
    caption: The shells are drawn to scale. Each conductivity σ is relative to the brain's.
  fig4_approximation:
    title: The transfer function and its approximation
    draws: []
    caption: H(ℓ) is the share of a pattern of degree ℓ that reaches the scalp. The radii are those of the paper's Fig. 4. Theorem 1 has a misprint, and as printed gives neither curve.
  fig5_transfer:
    title: Transfer and energy by degree
    draws: [theirs]
    caption: (a) The transfer function. (b) The energy on the scalp, if every pattern on the brain is equally strong. It rises at first because degree ℓ has 2ℓ + 1 patterns. Open circles are read from the authors' poster.
  fig6_cumulative_energy:
    title: How many sensors the scalp needs
    draws: [theirs]
    caption: >-
      The share of the scalp's energy in the degrees from 0 to ℓ, for both of the paper's sets of radii. The legend
      counts the degrees that reach 99%, whose square is the sensors that suffice. The paper has 19 at a skull of 1/15 of the
      brain's conductivity, and 17 at 1/30. Open circles are the authors' curves of the same colour, as read from their poster.
  fig7_noise:
    title: Signal and noise by degree
    draws: [theirs]
    caption: A cross marks where the signal sinks below each of three kinds of noise. The two flat levels and the open circles are read from the authors' poster, and the third noise is our example. Noise from the brain falls with the signal, so it is the sensor noise beneath it that sets the third crossing.
  fig8_point_spread:
    title: How sharply a source is located
    draws: [theirs]
    batch: point_spread
    caption: A single source is reconstructed by the elastic net, without noise, and with MATLAB's early stop. The smaller the width of the result, the sharper the image. Bars are 95% intervals over sources. Dashed lines with open circles are the authors' curves, as read from their poster.
  fig9_spacing:
    title: The spacing of the sensors
    draws: [grids]
    caption: (a) The distance to the nearest sensor, on grids that cover the whole sphere. (b, c) Two of these grids.
  fig10_white_noise:
    title: The least localisation error, with sensor noise
    draws: []
    caption: No method can locate a source more exactly than this bound. It is shown (a) as the paper's Lemma 2 prints it, and (b) with that lemma's normalisation corrected.
  fig11_brain_noise:
    title: The least localisation error, with noise from the brain
    draws: []
    caption: The same bound, with (a) a deep and (b) a shallow source of noise added to sensor noise of 8σ₀². At its own radius, the noise's power in each harmonic is a multiple of the dipole's. Less of the deep noise reaches the scalp.
  fig12_trees:
    title: Three ways to reference electrodes
    schematic: true
    draws: []
    caption: Each line is a converter, which measures one electrode against another. The square is the global reference.
  fig13_correlation:
    title: Correlation against distance
    draws: [measured, theirs]
    batch: correlation
    rests_on: boring
    recordings: judged
    caption: How alike the signals of two electrodes are, (a) in the model and (b) as measured. Open circles are the authors' own curves, as read from their poster.
  extra_against_plots:
    title: The distance from the authors' own plots
    laid_out: true
    batch: against_plots
    caption: >-
      How far our curves lie from the authors', with the radii of the text. Distances are in energy for Figs. 5 and 7, as a share
      for Fig. 6, in mm for Fig. 8, and in correlation for Fig. 13, which alone uses recordings. The CSV has every point.
  extra_nyquist:
    title: The spatial Nyquist rate
    caption: The degrees and sensors that hold 99% of the scalp's energy, for both sets of radii.
    columns: { skull_ratio: Brain over skull conductivity, degrees_as_printed: Degrees with Theorem 1 as printed }
  extra_point_spread:
    title: The point spread with a weaker penalty, and with noise
    draws: []
    batch: point_spread
    caption: Fig. 8 with no early stop, on fewer sources, (a) at the last penalty of the authors' path, (b) at a weaker one, and (c) with sensor noise. With noise, false peaks far from the source set the width. Bars are 95% intervals over sources.
  extra_rate_scaling:
    title: Bits per sensor, as the sensors multiply
    draws: []
    caption: The source is the paper's random walk, and each tree has its best allocation of bits. A flat line means that the total grows linearly.
  extra_best_trees:
    title: The best referencing trees
    caption: >-
      The best symmetric tree for each number of sensors, and our own with six children per node, under
      three models of a converter's energy. Savings are against a global reference with the same error on
      the worst channel.
    columns: { levels: Sensors by level, bits: Bits by level, energy_saving: Energy saved (times) }
departures:
  - Theorem 1 and Lemma 2 are used as their proofs give them, not as printed.
  - Fig. 8 takes its settings from the authors' public code. MATLAB's lasso is emulated, without its centring of columns.
  - Other radii than the paper prints explain the authors' own plots of Figs. 5 and 7. They were found by a search, so they decide no verdict. Nothing that was tried explains their Fig. 6.
  - It gives a tree's total of sensors, but not its levels. Claims are judged on the best symmetric tree.
  - We worked from a transcription of the paper, so the errata may not be in the journal's version.
errata:
  - place: Theorem 1
    printed: γ = (σℓ/(ℓ+1) − ζ) / (σ + ζ)
    right: ζ/(ℓ+1) in both places, as Appendix A has it
    why: >-
      Potential and current are continuous at a boundary. With B = γA in the inner shell, and σ its
      conductivity over the outer one's, that gives σ(ℓ − (ℓ+1)γ)/(1 + γ) = ζ. As printed, H(5) would be 0.073
      and not 0.313 (radii B), and the Nyquist degree 6 and not 15 (radii A).
  - place: Lemma 2
    printed: α = (r₁/r)^(ℓ+1) / γ, for a dipole at radius r
    right: (r/r₁)^(ℓ+1) / γ
    why: The dipole's own term at r₁ is (r/r₁)^(ℓ+1), and the reflected term is that over γ. The printed series diverges.
  - place: Lemma 2
    printed: B has the factor √(2/(2ℓ+1))
    right: √(4π/(2ℓ+1)), for the paper's orthonormal harmonics
    why: The printed factor leaves out the integral over the azimuth. The power is 2π times larger, and the bound far lower. Fig. 10 shows both.
  - place: The proof of Lemma 2
    printed: ∫P² sin θ dθ = (2ℓ+1)/2
    right: 2/(2ℓ+1)
    why: This has no effect, since the lemma uses the right value.
  - place: Equation 15
    printed: the sum is D(2^(L+1) − 1)/n
    right: D(2^(L+1) − 2)/n
    why: The sum of 2^ℓ from 1 to L is 2^(L+1) − 2. This has no effect, since it is still below D.
