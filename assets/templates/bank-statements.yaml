name: bank-statements

types:
  bank_statement:
    description: A bank's list of the transactions on an account in a period.
    fields:
      bank: { type: party, description: The bank that issued the statement. }
      account_holder: { type: party, description: The customer who holds the account. }
      account_number: { type: identifier, description: The account number or IBAN., required: true }
      period_start: { type: date, description: The first day of the statement period. }
      period_end: { type: date, description: The last day of the statement period. }
      opening_balance: { type: number, description: The opening or previous balance. }
      closing_balance: { type: number, description: The closing or new balance., required: true }
      transactions:
        type: array
        description: The transactions on the account.
        items:
          type: object
          properties: { date: date, description: string, amount: number, balance: number }
    checks:
      period_in_order: period_end >= period_start

tables: { metadata: true, child_tables: true }
