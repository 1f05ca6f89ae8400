# leaneeg run methods --configfile examples/methods.yaml --config data=sample
methods:
  PCHIP: { recover: examples/pchip.py:pchip }
  mu-law: { quantise: examples/mu_law.py:MuLaw, options: { mu: 255 } }
  xDAWN: { classify: examples/xdawn.py:xdawn }
