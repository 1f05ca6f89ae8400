cited_as: Singh et al.
order: 4
design_study: 3
topic: filling in samples by matrix completion
citation: Singh, Shukla, Deb and Majumdar, "Energy Efficient Acquisition and Reconstruction of EEG Signals", 2014.
summary:
  completion_is_best:
    claim: Completion beats BSBL and sparse recovery.
    found: At 2:1 their errors are {nmse_completion_2}, {nmse_bsbl_2} and {nmse_sparse_2}.
  completion_classifies_best:
    claim: Its trials are classified best, too.
    found: At 2:1 their accuracies are {accuracy_completion_2}%, {accuracy_bsbl_2}% and {accuracy_sparse_2}%.
  power:
    claim: The converter draws {power.paper} nW.
    found: Only the circuit could show that.
printed:
  table1: { snr_db: 60.12, sfdr_db: 66.32, sndr_db: 59.19, enob: 9.54, power_nw: 108, tone_hz: 179.6875 }
  table2_sd: { completion_2: 0.028, completion_4: 0.080, bsbl_2: 0.120, bsbl_4: 0.188, sparse_2: 0.154, sparse_4: 0.196 }
items:
  fig1_singular_values:
    draws: []
    caption: The singular values of a trial, relative to the largest, and the energy that they hold. Lines are means over test trials.
  fig4_transient:
    draws: []
    caption: The behavioural converter on a 200 Hz tone of 500 mV peak to peak. Each conversion halves its step twelve times.
  fig5_spectrum:
    draws: []
    caption: The model's output for a full-scale tone, when ideal and when calibrated to the paper's SNR and SFDR. Calibration is not reproduction.
  table1_converter:
    caption: The converter's figures, measured from the model's output spectrum. Power is the energy a step that the paper's figure implies, times the model's effective steps.
  table2_nmse:
    caption: NMSE (not squared) over test trials and masks. The paper's figures are for BCI Competition III set I.
  table3_accuracy:
    caption: Percent of test trials that Corona classifies right, with 95% intervals. It is trained on trials that took the same path; the last column trains it on the originals.
  extra_methods:
    draws: []
    caption: Table II with interpolation, which the paper leaves out, and our Gaussian process. Bars are 95% intervals over trials.
  extra_gp:
    caption: The Gaussian process's NMSE over that of the best of the paper's three methods, and of the best other method, with 95% intervals over trials.
  extra_through_converter:
    caption: NMSE with ideal random samples, and end to end through the modelled LFSR clock and converter. The clock's gaps are more even than random ones.
  extra_power:
    caption: One channel's power by equations 4 and 5, in µW. It is an estimate. The converter's constant is the paper's; the others are assumed.
departures:
  - Only the full tier has the paper's data. On other recordings its exact figures are untested, and its rankings are judged.
  - All methods see the same masks, each channel's mean is removed, and only test trials are scored.
  - The paper gives no penalties. Completion and sparse recovery choose theirs on measured samples that are held out.
  - Sparse recovery and BSBL work in the DCT basis. BSBL cuts long trials into windows of at most 256 measured samples.
  - The classifier sees the 7 to 30 Hz band. Its number of channels is cross-validated on training trials.
  - The converter is a behavioural model, not a circuit. Its tone is moved by under 0.1 Hz, so that no phase repeats.
