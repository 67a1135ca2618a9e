# The public sets that the ranker is fitted to. `fields` says which question of questions.yaml each labelled field answers.
# `rules` add model-labelled questions without copying any document: `label` matches a printed label, and the answer is
# the first match of `value` after it, to its right or, in the layouts of `under`, below it. With `text`, every match of
# its group in the document is a right answer. `absent` questions have no answer in any document of the set.
cuad:
  kind: contracts
  fields: { agreement_date: agreement_date, governing_law: governing_law }
  rules:
    - {
        text: '(?:/s/|\bName:) ([A-Z][a-z]+(?: [A-Z]\.)? [A-Z][a-z]+)(?=\n|\t| Name| Title)',
        wordings:
          [
            signer_name party The person who signed the agreement.,
            signatory string,
            signed_by party Who signed the document.,
          ],
      }
    - {
        text: '\b(?:Title|Its): ([A-Z][A-Za-z ,&]{2,45}?)(?=\n|\t| Date| Title)',
        wordings: [signer_title string The job title of the person who signed., signatory_title string],
      }
clauses:
  kind: contracts
  documents: cuad
  fields:
    {
      effective_date: effective_date,
      expiration_date: expiry_date,
      renewal_term: renewal_term,
      renewal_notice: renewal_notice,
    }
contracts:
  kind: contracts
  absent: [inspection_date date, date_of_birth date, guarantor party, invoice_number string, vin identifier]
  fields:
    {
      effective_date: effective_date,
      commission_rate: commission,
      payment_frequency: payment_frequency,
      territory: territory,
      company_name: customer,
      consultant_name: consultant,
      compensation_amount: fee,
      provider_name: provider,
      customer_name: customer,
      term_length: term,
      owner_name: licensor,
      licensee_name: licensee,
      escrow_agent_name: escrow_agent,
      software_name: software,
    }
receipts:
  kind: receipts
  locale: en-MY
  fields: { company: shop, address: issuer_address, date: purchase_date, total: total }
  rules:
    - { text: '([\w.-]+@[\w-]+(?:\.[\w-]+)+)', wordings: [email string, email email, email_address string] }
    - {
        label: "^cash(?! ?(?:bill|sale|ier))",
        value: '\d+\.\d\d',
        wordings: [cash_tendered number The cash that the customer handed over., cash number],
      }
    - {
        label: "^change",
        value: '\d+\.\d\d',
        wordings: [change number The change that was given back., change_due amount],
      }
    - { label: "^sub ?-?total", value: '\d+\.\d\d', wordings: [subtotal number] }
    - {
        label: "^cashier",
        value: "[A-Za-z]{3,}(?: [A-Za-z]+)*$",
        wordings: [cashier string Who served the customer., cashier_name string],
      }
    - {
        label: '^\(?gst (?:reg|id|no)[a-z. ]*',
        value: '\d{9,}',
        wordings:
          [gst_number string The shop's GST registration number., tax_id identifier The GST ID of the business.],
      }
    - {
        label: "^(?:invoice|receipt|bill|inv) ?(?:no|#)",
        value: '[A-Z\d][\w/-]{3,}$',
        wordings:
          [
            receipt_number string The number of the receipt or invoice.,
            invoice_no identifier The invoice or bill number.,
          ],
      }
    - {
        label: "^tel",
        value: '^\+?6?0\d[\d -]{7,9}\d$',
        wordings: [phone phone, telephone string The shop's telephone number.],
      }
  absent:
    [
      due_date date The day by which payment is due.,
      po_number string The purchase order number.,
      shipping_cost number,
      date_of_birth date,
      iban string,
      deposit amount,
      delivery_address address Where the goods are to be delivered.,
      employer party,
    ]
adbuys:
  kind: adbuys
  locale: en-US
  under: [wideorbit-contract]
  fields:
    {
      contract_number: booking_number,
      advertiser: advertiser,
      flight_start: period_start,
      flight_end: period_end,
      gross_amount: gross_total,
    }
  rules:
    - {
        label: "^Alt Order #",
        value: '^\d{5,}$',
        wordings: [alt_order_number string, alternate_order identifier The alternative order number.],
      }
    - {
        label: "^Estimate(?: #|:)$",
        value: '^\w+$',
        wordings: [estimate_number string The agency's estimate number., estimate string],
      }
    - {
        label: "^Product(?: Desc:)?$",
        value: ".+",
        wordings: [product string What is advertised., product_name string],
      }
    - { label: "^Billing Cycle", value: "^[A-Z/]+$", wordings: [billing_cycle string, cycle string The billing cycle.] }
    - { label: "^Demo(?:graphic)?:?$", value: '^A.*\d.*', wordings: [demographic string The target audience.] }
    - {
        label: "^(?:Sales Office)",
        value: "^[A-Za-z -]{3,20}$",
        wordings: [sales_office string, office string The sales office that took the order.],
      }
    - {
        label: "^Original Date",
        value: '\d\d/\d\d/\d\d',
        wordings: [original_date date The day on which the order was first made.],
      }
    - { label: "^Inv Date", value: '[\d/]{8,}', wordings: [invoice_date date] }
    - {
        label: "^Invoice$",
        value: '^\d{6,}',
        wordings: [invoice_number string The invoice number., invoice_id identifier],
      }
    - {
        label: "^Agency$",
        value: '^[A-Z][^:(]+[^:( ](?= \()',
        wordings: [agency party The advertising agency., agency_name string],
      }
    - {
        label: "^Net Total",
        value: '[\d,]+\.\d\d',
        wordings: [net_amount number The net total after the commission., net_total amount],
      }
    - { label: "^Total Spots", value: '^\d+$', wordings: [spot_count integer The total number of spots.] }
    - { label: "^Primary AE", value: ".+", wordings: [primary_ae string The primary account executive.] }
    - { label: "^Agency Commission:", value: '\d+(?=%)', wordings: [commission_rate percent The agency's commission.] }
    - { label: "^Order Type:", value: "^[A-Za-z]+$", wordings: [order_type string] }
  absent:
    [
      policy_number string,
      date_of_birth date,
      tax_amount number The sales tax.,
      shipping_cost number,
      landlord party,
      tracking_number identifier,
      delivery_date date,
    ]
invoices:
  kind: invoices
  fields:
    {
      invoice_number: document_number,
      invoice_date: issue_date,
      due_date: due_date,
      seller: issuer,
      buyer: billed_party,
      currency: billed_currency,
      net_amount: net_total,
      tax_amount: tax_total,
      total: total,
    }
  rules:
    - { text: '([\w.-]+@[\w-]+(?:\.[\w-]+)+)', wordings: [email string, email email, email_address string] }
    - {
        label: "^(?:Ihre )?Kunden-?(?:nummer|nr)",
        value: '[A-Z\d][\w-]{3,}',
        wordings: [customer_number string, customer_id identifier The buyer's customer number.],
      }
    - { label: "^IBAN", value: '[A-Z]{2}\d\d[A-Z\d ]{12,}\d', wordings: [iban string The seller's IBAN.] }
  absent: [policy_number string, date_of_birth date, tip number, landlord party, passport_number identifier]
