whole_ms:
  question: The paper does not say how its normal law becomes whole milliseconds.
  readings:
    - value: density
      label: intervals weighted by the density
      reason: Its Fig. 3 draws the density, and marks the four intervals on it.
    - value: rounded
      label: a rounded normal draw
      reason: A generator would round a continuous draw, and reject what falls outside 5 to 8 ms.
bsbl:
  question: It gives BSBL no basis, block size or iteration count.
  readings:
    - value: calibrated
      label: BSBL tuned on other frames
      reason: The best of the config's settings on frames that are not scored.
    - value: wide
      label: BSBL on 600 atoms
      reason: They span the EEG up to 100 Hz, in blocks of 15, with no tuning.
