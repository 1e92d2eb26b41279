export class Payment {
  constructor(readonly amount: number) {}
}
