cited_as: Grover and Venkatesh
order: 3
rows: [boring]
topic: how many sensors a scalp needs
citation: Grover and Venkatesh, "An information-theoretic view of EEG sensing".
summary:
  nyquist_exceeds_128:
    claim: 128 sensors are too few for the scalp's field.
    found: We find that it takes {nyquist_exceeds_128}.
  nyquist_15:
    claim: 99% of the energy needs {nyquist_15.paper} degrees.
    found: With the radii in the paper's text, it needs {nyquist_15}.
  psf_narrows:
    claim: More sensors sharpen localisation at all depths.
    found: At the depth that gains least, the spread narrows by {psf_narrows}%.
  tree_mean_bit_saving:
    claim: A tree of 9,331 sensors saves over 3 bits.
    found: A leaf saves {tree_bit_saving}, and the tree {tree_mean_bit_saving} at equal error.
printed:
  nyquist_degrees: { 15: 19, 30: 17 }
items:
  fig1_low_pass:
    draws: []
    caption: A low and a high spatial frequency of equal size on the brain, and what the model leaves of each on the scalp.
  fig2_harmonics:
    draws: []
    caption: The real parts of the spherical harmonics up to degree 4, seen from the side. Red is positive and blue negative.
  fig3_shells:
    draws: []
    caption: The four shells, to scale, with conductivities relative to the brain's.
  fig4_approximation:
    draws: []
    caption: The exact transfer function and the approximation of Corollary 1, for the radii of the paper's Fig. 4 (set B). Theorem 1 as printed gives neither.
  fig5_transfer:
    draws: []
    caption: The transfer function, and the energy of each degree when the cortex is spatially white. The 2l + 1 orders of a degree make the energy rise at first.
  fig6_cumulative_energy:
    draws: []
    caption: The share of the scalp's energy in the degrees below l₀, by skull ratio, for both of the paper's sets of radii. l₀ degrees need l₀² sensors.
  fig7_noise:
    draws: []
    caption: Energy by degree against three noise spectra, whose levels are illustrative. A cross marks where the signal sinks below the noise.
  fig8_point_spread:
    draws: []
    caption: The width of an elastic-net reconstruction of one dipole, against its depth, without noise. Bars are 95% intervals over sources.
  fig9_spacing:
    draws: [grids]
    caption: The distance to the nearest sensor on icosahedral grids over the whole sphere, and two of the grids.
  fig10_white_noise:
    draws: []
    caption: The lower bound on localisation error under white sensor noise. The paper's normalisation (left) is not that of its own orthonormal harmonics (right).
  fig11_brain_noise:
    draws: []
    caption: The bound with a white noise source inside the brain, on top of sensor noise of 8σ₀². Its power in each harmonic is given relative to the dipole's strength.
  fig12_trees:
    draws: []
    caption: Three ways to reference fifteen electrodes. The square is the global reference, and each line is one converter.
  fig13_correlation:
    draws: [measured]
    apart: true # so that the other figures need no recording
    caption: Correlation against angle, in the model with a white cortex and as measured.
  extra_nyquist:
    caption: The spatial Nyquist rate for both sets of radii. The last column is what Theorem 1 would give as printed.
  extra_point_spread:
    draws: []
    caption: Fig. 8 with a weaker penalty, and with sensor noise. With noise, spurious peaks far from the source set the width, and more sensors keep them down to a greater depth. Bars are 95% intervals over sources.
  extra_rate_scaling:
    draws: []
    caption: Bits a sensor for the paper's random-walk source, with the best allocation on each tree. A flat line is a total that grows linearly.
  extra_best_trees:
    caption: >-
      The paper's tree, and the best symmetric trees, under three models of a converter's energy. Savings
      are against global referencing at the same error on the worst channel.
departures:
  - The paper has two sets of radii. Claims are judged on that of its text (A), and that of its Fig. 4 (B) is shown beside it.
  - Theorem 1 and Lemma 2 are used as their proofs give them, not as printed.
  - Fig. 8 takes its settings from the authors' public code, with one fixed penalty in place of a path.
  - Fig. 11's noise is a multiple of the dipole's power, which the paper does not define. We take I·d/(4πσ₁) = 1, and the verdict on deep noise rests on that.
  - The paper gives no levels for Fig. 7. Ours are in the legend.
  - Trees cover the whole sphere, as the grids of Fig. 9 do. The paper only cites its model of a converter's energy, so we show three.
