range_rule:
  question: The paper does not say how its quantiser's range is set, which decides the result at one bit.
  setting: range_rule
  readings:
    - value: symmetric
      label: a range centred on zero
      reason: One bit is then the sign, which is what a comparator gives.
    - value: minmax
      label: a range from minimum to maximum
      reason: It is the usual way to requantise a stored signal.
