radii:
  question: The paper has two sets of radii.
  readings:
    - { value: A, label: the radii of the text, reason: "7.8, 7.9, 8.6 and 9.2 cm, in section II." }
    - { value: B, label: the radii of Fig. 4, reason: "7.9, 8.0, 8.6 and 9.1 cm, in that figure's caption." }
skull_ratio:
  question: It gives no skull conductivity for its bounds or its trees.
  setting: head.skull_ratio
  readings:
    - { value: 15, label: a skull of 1/15, reason: The paper calls it well accepted. }
    - { value: 30, label: a skull of 1/30, reason: "It is the one other value that its results quote. It offers 1/80 only to show a range of Nyquist rates." }
fewest_sensors:
  question: It goes from "a few hundred" sensors to "a few thousand", and two of its grids have a few hundred.
  readings:
    - { value: 252, label: a start from 252 sensors, reason: It is the nearer to today's caps of 128 and 256. }
    - { value: 492, label: a start from 492 sensors, reason: The paper says that caps have up to 512. It counts where the tier reaches a few thousand. }
path_end:
  question: The authors' code hands MATLAB's lasso a path of 50 penalties, which MATLAB may cut short.
  readings:
    - { value: early, label: MATLAB's early stop, reason: "MATLAB leaves the path once less than 0.1% of the signal is unexplained, and the authors' own plot agrees with that." }
    - { value: paper, label: the path's last penalty, reason: "The code asks for the last solution, at a thousandth of the largest penalty." }
normalisation:
  question: Lemma 2 normalises the dipole's harmonics otherwise than the rest of the paper does.
  readings:
    - { value: printed, label: Lemma 2 as printed, reason: The figures presumably follow it. }
    - { value: orthonormal, label: orthonormal harmonics, reason: They are what the paper defines. }
noise_scale:
  question: Brain noise is a multiple of "the power of the dipole", without saying where that is measured.
  readings:
    - value: harmonic
      label: that power in each harmonic
      reason: The dipole's strength is 1, and so is the noise's power in each harmonic at its own radius. The paper explains its contrast by the attenuation from there.
    - value: scalp
      label: power compared on the scalp
      reason: The noise puts that multiple of a dipole's power on the scalp, for a dipole as deep as the noise.
coverage:
  question: It gives the tree's 9,331 sensors, but not the area that they cover.
  readings:
    - { value: 1, label: the whole sphere covered, reason: Its grids in Fig. 9 cover the sphere. }
    - { value: 0.5, label: a hemisphere covered, reason: A scalp is about half of a sphere. }
energy_model:
  question: It only cites its model of a converter's energy.
  readings:
    - { value: first-order sigma-delta, label: a first-order sigma-delta converter, reason: Its clock doubles for each 1.5 bits. }
    - { value: second-order sigma-delta, label: a second-order sigma-delta converter, reason: Its clock doubles for each 2.5 bits. }
    - { value: 2^bits, label: energy that doubles with each bit, reason: That is Walden's figure of merit. }
