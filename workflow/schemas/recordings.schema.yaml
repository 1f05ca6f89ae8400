$schema: https://json-schema.org/draft/2020-12/schema
description: A row of a recordings sheet. Rows with the same paper and subject are one recording.
type: object
required: [paper, subject, path]
properties:
  paper: { type: string, description: "Who runs on the file: one of the `rows` of a paper.yaml." }
  subject: { type: string, description: Any text. }
  path: { type: string, description: "The recording, relative to the sheet." }
  split: { enum: [train, test], description: On all of a subject's rows or on none. }
  positions: { type: string, description: "A file of electrode positions, relative to the sheet." }
  reference: { type: string, description: "Channels whose mean is subtracted, with commas; or average." }
  bads: { type: string, description: "Channels to leave out, with commas." }
  sfreq: { type: string, description: "Samples a second, for a file that does not give them." }
  unit: { type: string, description: "The unit of the EEG's values: V, mV, uV or nV." }
  channels: { type: string, description: "The EEG channels, with commas; or names for numbered ones." }
  events: { type: string, description: "Our names for the file's events, as in 1=target,2=nontarget." }
