choices:
  - output: '[]'
    why: >
      The three variables do end with the function. But the invoice was put in
      `outbox`, which the module exports, so there is still a way to it.
  - output: "[ 'invoice' ]"
    why: >
      Only the invoice is in `outbox`, but the collector does not stop there. It
      follows the invoice's own references too.
  - output: "[ 'customer', 'invoice' ]"
    correct: true
    why: >
      `outbox` leads to the invoice, and the invoice leads to the customer.
      Nothing leads to the receipt.
  - output: "[ 'customer', 'invoice', 'receipt' ]"
    why: >
      The receipt refers to a live object, but references go one way. Pointing
      _at_ a survivor does not save you.
