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
filtering:
  question: It does not say how its EEG was filtered, though the error follows the noise that is left in.
  readings:
    - value: recorded
      label: the signal as recorded
      reason: The paper names no filter, and says that it uses no ICA.
    - value: band
      label: the signal filtered to 0.5 to 45 Hz
      reason: Its EEG passes an analogue circuit first, and such circuits usually remove drift and mains.
merit_rate:
  question: Its equation 5 and its Table 1 do not divide the power by the same rate.
  readings:
    - value: average
      label: the average rate of equation 5
      reason: Fewer conversions then lower the power and the rate alike, and the figure of merit stays.
    - value: fixed
      label: the fixed rate of Table 1
      reason: The table gives one converter 92 fJ at the Nyquist rate and 12.2 when it under-samples, so its figure falls with the samples.
