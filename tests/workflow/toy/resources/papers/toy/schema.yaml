type: object
properties:
  largest: { $ref: "#/$defs/count", default: 5 }
