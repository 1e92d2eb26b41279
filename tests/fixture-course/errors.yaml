- leadsTo: [objects/module-loops/entry-point]
  javascript:
    - class Refund extends Payment {} class Payment {}
