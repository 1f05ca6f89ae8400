sensing:
  question: The paper does not say what its two baselines measured.
  readings:
    - value: masks
      label: baselines on the same samples
      reason: The three methods then differ in recovery alone.
    - value: projections
      label: baselines on binary projections
      reason: That is how the cited methods work, and the paper says that they cannot use partial samples.
training:
  question: Nor does it say whether the classifier was trained on recovered trials.
  readings:
    - { value: recovered, label: training on recovered trials, reason: A deployed system has nothing else. }
    - { value: originals, label: training on the originals, reason: One classifier then serves the whole table. }
energy_scope:
  question: Its abstract says "considerably less energy", of no stated part of the system.
  readings:
    - value: system
      label: the whole channel counted
      reason: Equations 4 and 5 count amplifier, converter and radio. Their constants are assumed, but for the converter's.
    - value: sensing
      label: the sensing alone counted
      reason: The abstract's argument is that sensing, too, gets cheaper.
