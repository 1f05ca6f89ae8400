name: an ADS1298 and an nRF52840
amplifier_w: 0.75e-3
conversion_step_j: 0
clock_w: 0
transmit_bit_j: 14.4e-9
operation_j: 150.0e-12
rates_hz: [250, 500, 1000, 2000, 4000, 8000]
bits: [24]
range_mv: 200
memory_bytes: 262144
max_bit_rate: 1000000
channels: 8
sources:
  amplifier_w: Texas Instruments, ADS129x data sheet ZHCS313I, for the whole channel
  conversion_step_j: Part of the amplifier's figure
  clock_w: The part has no such clock
  transmit_bit_j: >-
    4.8 mA at 3 V for 1 Mbit/s at 0 dBm, from Embedwise's table of Nordic's data sheet. Headers and
    idle time come on top
  operation_j: 3.2 mA at 3 V and 64 MHz, from the same table, if an operation takes one cycle
  rates_hz: The same data sheet. Its two highest rates have more noise, and are left out
  bits: The same data sheet
  range_mv: Its reference of 2.4 V, over its highest gain of 12
  memory_bytes: All of the RAM, from Zephyr's pages on nRF52840 boards. The radio's stack needs a part
  max_bit_rate: The radio's mode whose energy is used above. Headers leave less for the samples
  channels: Texas Instruments, ADS129x data sheet ZHCS313I
