# Made-up documents with fictional parties.
schemas:
  a: &a
    number: { type: string, description: The invoice number. }
    date: { type: date, description: The day on which the invoice was issued. }
    seller: { type: party, description: The business that issued the invoice. }
    total: { type: number, description: "The total amount, including tax." }
    line_items:
      {
        type: array,
        description: The goods or services billed.,
        items:
          {
            type: object,
            properties:
              {
                description: { type: string },
                quantity: { type: number },
                unit_price: { type: number },
                amount: { type: number },
              },
          },
      }
  b: &b
    invoiceNo: { type: string }
    issuedOn: { type: date }
    payBy: { type: date, description: Last day for payment }
    from: { type: string, description: Who sent the invoice }
    billTo: { type: string, description: Name of the customer }
    vat: { type: number, description: Tax charged }
    grandTotal: { type: number }
    products:
      {
        type: array,
        items:
          {
            type: object,
            properties:
              {
                name: { type: string },
                count: { type: number, description: How many were bought },
                cost: { type: number, description: Total for the line },
              },
          },
      }
documents:
  - name: german-letter
    fields: *b
    truth:
      {
        invoiceNo: RE-2025/0412,
        issuedOn: 2025-04-03,
        payBy: 2025-04-17,
        from: Holzwerk Brennau GmbH & Co. KG,
        billTo: Café Morgentau,
        vat: 579.5,
        grandTotal: 3629.5,
        products: [["Tischplatte Eiche massiv geölt, 180 x 90 cm", 4, 2560], [Lieferung und Montage, 7, 490]],
      }
    html: |
      <div class=right><h1 style="color:#964">HOLZWERK</h1></div><div class=row style="margin-top:50pt"><div><u><small>Holzwerk Brennau GmbH &amp; Co. KG · Sägeweg 3 · 79100 Freiburg</small></u><br><br>Café Morgentau<br>Frau Ines Wallrath<br>Marktplatz 12<br>79219 Staufen</div><table class="tight last1">
      |Rechnungs-Nr.|RE-2025/0412
      |Rechnungsdatum|03.04.2025
      |Lieferdatum|28.03.2025
      |Ihre Kundennummer|10077
      |Ihr Ansprechpartner|Jo Brennau
      </table></div><h2>Rechnung Nr. RE-2025/0412</h2><p>Sehr geehrte Frau Wallrath,<p>vielen Dank für Ihren Auftrag und das damit verbundene Vertrauen. Hiermit stellen wir Ihnen die folgenden Leistungen in Rechnung, die wir im März für Sie erbracht haben:<table class="wide zebra last3">
      !Pos.|Beschreibung|Menge|Einzelpreis|Gesamtpreis
      |1.|<b>Tischplatte Eiche massiv</b><br>geölt, 180 x 90 cm|4,00 Stk|640,00 EUR|2.560,00 EUR
      |2.|<b>Lieferung und Montage</b>|7,00 Std|70,00 EUR|490,00 EUR
      ||Gesamtbetrag netto|||3.050,00 EUR
      ||zzgl. Umsatzsteuer 19%|||579,50 EUR
      ||<b>Gesamtbetrag brutto</b>|||<b>3.629,50 EUR</b>
      </table><p>Zahlbar bis 17.04.2025 ohne Abzug.<p>Mit freundlichen Grüßen<br>Jo Brennau<div class="foot row"><div>Holzwerk Brennau GmbH &amp; Co. KG<br>Sägeweg 3<br>79100 Freiburg</div><div>Tel. 0761 555010<br>www.holzwerk-brennau.example</div><div>USt-IdNr. DE000111222<br>HRA 7001</div></div>
  - name: one-line
    fields: *a
    truth:
      {
        number: "14",
        date: 2025-09-01,
        seller: Pinecrest Property Care,
        total: 450,
        line_items: [[Lawn service for August, 1, 450, 450]],
      }
    html: |
      <div class=row><div style="margin-top:50pt"><b>Pinecrest Property Care</b><br>8 Fir Court<br>Boise, ID 83702</div><div class=right><h1 style="font-size:28pt">INVOICE</h1># 14</div></div><div class=row><div><span style="color:#777">Bill To:</span><br><b>Wendell Achterberg</b></div><table class=last2>
      |Date:|Sep 1, 2025
      |Payment Terms:|Net 15
      |Due Date:|Sep 16, 2025
      |<b>Balance Due:</b>|<b>$250.00</b>
      </table></div><table class="wide dark last3"><col width=55%>
      !Item|Quantity|Rate|Amount
      |<b>Lawn service for August</b>|1|$450.00|$450.00
      </table><table class="end last2" style="margin-top:50pt">
      |Subtotal:|$450.00
      |Tax (0%):|$0.00
      |Total:|$450.00
      |Amount Paid:|$200.00
      </table>Notes:<br>Thanks for your business.
  - name: spanish
    fields: *a
    truth:
      {
        number: A-000318,
        date: 2025-02-14,
        seller: "Cerámicas Albarzu, S.L.",
        total: 1409.05,
        line_items: [[Azulejo blanco 20x20, 85, 12.4, 948.6], [Cemento cola 25 kg, 17, 12.7, 215.9]],
      }
    html: |
      <h1>FACTURA</h1><div class=row><div class=box style="width:45%"><b>Datos del cliente</b><br>Reformas Ondarre S.A.<br>Calle Mayor 4<br>31001 Pamplona<br>CIF: A00011122</div><div class=box style="width:45%"><b>Cerámicas Albarzu, S.L.</b><br>Polígono Sur, nave 9<br>12200 Onda<br>CIF: B00033344<br>Tel: 964 555 010</div></div><table class="grid">
      !Nº Factura|Fecha|Forma de pago
      |A-000318|14/02/2025|Transferencia
      </table><table class="wide head last3">
      !Código|Concepto|Uds.|Precio|% Dto.|Importe
      |AZ-20|Azulejo blanco 20x20|85|12,40|10|948,60
      |CC-25|Cemento cola 25 kg|17|12,70||215,90
      </table><table class="wide grid last3" style="margin-top:260pt">
      !Base imponible|% IVA|Cuota IVA|TOTAL FACTURA
      |1.164,50|21|244,55|<b>1.409,05 €</b>
      </table>
  - name: cloud-sections
    fields: *b
    truth:
      {
        invoiceNo: "990417263",
        issuedOn: 2025-08-02,
        payBy: 2025-09-01,
        from: Stratavane Cloud LLC,
        billTo: Mirefield Games Inc.,
        vat: 61.6,
        grandTotal: 831.6,
        products:
          [[Standard instances, 1440, 576], [GPU instances, 40, 124], [Object storage, 2500, 50], [Snapshots, 400, 20]],
      }
    html: |
      <div class=row><div><h1>stratavane</h1></div><div style="width:55%"><h2>Invoice Summary</h2><table class="wide lines last1">
      |Invoice Number:|990417263
      |Invoice Date:|August 2, 2025
      |<b>TOTAL AMOUNT DUE ON September 1, 2025</b>|<b>$831.60</b>
      </table></div></div>Account number:<br><b>5512-0098</b><p>Bill to Address:<br>Mirefield Games Inc.<br>ATTN: Tamsin Orlo<br>40 Pier Street<br>Tacoma, WA 98402<h3>This invoice is for the billing period July 1 - July 31, 2025</h3><table class="wide head last3">
      !Service|Usage|Rate|Charges
      |4><b>Compute</b>
      |Standard instances|1,440|$0.40|$576.00
      |GPU instances|40|$3.10|$124.00
      |3>Compute subtotal|$700.00
      |4><br><b>Storage</b>
      |Object storage|2,500|$0.02|$50.00
      |Snapshots|400|$0.05|$20.00
      |3>Storage subtotal|$70.00
      |3>Sales tax|$61.60
      |3><b>Total for this invoice</b>|$831.60
      </table><div class=foot>Service provider:<br>Stratavane Cloud LLC<br>1 Cirrus Way, Reno, NV 89501</div>
  - name: runs-on-without-headings
    fields: *a
    truth:
      {
        number: 24-7781,
        date: 2024-12-19,
        seller: Gorsewell Veterinary Supply,
        total: 1105.92,
        line_items:
          [
            ["Suture kit, absorbable", 12, 14.5, 174],
            ["Examination gloves, nitrile, medium, powder free, in boxes of two hundred", 20, 9.75, 195],
            [Syringe 5 ml, 500, 0.22, 110],
            [Gauze roll, 60, 1.25, 75],
            [Digital scale, 1, 470, 470],
          ],
      }
    html: |
      <div class=centre><h2>Gorsewell Veterinary Supply</h2>220 Heath Road · Dover, DE 19901 · (302) 555-0133</div><hr><p>Invoice Number: 24-7781 &nbsp; Date: 12/19/2024 &nbsp; Customer: Oakhanger Animal Clinic<table class="wide head last2" style="table-layout:fixed"><col width=50><col width=280>
      !Qty|Product|Each|Ext.
      |12|Suture kit, absorbable|14.50|174.00
      |20|Examination gloves, nitrile, medium, powder free, in boxes of two hundred|9.75|195.00
      |500|Syringe 5 ml|0.22|110.00
      |3>Carried forward|479.00
      </table><div style="break-before:page" class=row><div>Invoice 24-7781</div><div>Page 2</div></div><table class="wide last2" style="table-layout:fixed"><col width=50><col width=280>
      |3>Brought forward|479.00
      |60|Gauze roll|1.25|75.00
      |1|Digital scale|470.00|470.00
      </table><p class=right>Subtotal: $1,024.00<br>Tax at 8%: $81.92<br><b>Invoice total: $1,105.92</b>
  - name: cafe-receipt
    fields:
      {
        restaurant: { type: string },
        date: { type: date },
        server: { type: string },
        subtotal: { type: number },
        tip: { type: number },
        total: { type: number },
        card_last_four: { type: string, description: Last four digits of the card },
        items:
          {
            type: array,
            items:
              {
                type: object,
                properties: { quantity: { type: integer }, item: { type: string }, price: { type: number } },
              },
          },
      }
    truth:
      {
        restaurant: The Copper Thistle,
        date: 2025-03-22,
        server: Juno,
        subtotal: 47.5,
        tip: 9,
        total: 60.3,
        card_last_four: "0931",
        items: [[2, Flat white, 9], [1, Mushroom toast, 14.5], [2, Shakshuka, 24]],
      }
    html: |
      <style>@page{size:230pt 440pt;margin:14pt}td{padding:1pt}</style><div class=centre><h3>The Copper Thistle</h3>5 Lantern Lane<br>Burlington, VT 05401</div><p>Server: Juno<span style="float:right">3/22/25 11:08 AM</span><br>Check #48<span style="float:right">Table 6</span><table class="wide last1">
      |2 Flat white|$9.00
      |1 Mushroom toast|$14.50
      |2 Shakshuka|$24.00
      </table><table class="wide last1">
      |Subtotal|$47.50
      |Meals Tax|$3.80
      |Tip|$9.00
      |Total|$60.30
      </table>Card: xxxxxxxx0931<br>Approval code 55120A<p class=centre>Thanks for visiting!
  - name: hotel-folio
    fields:
      {
        hotel: { type: party },
        guest_name: { type: string },
        check_in: { type: date },
        check_out: { type: date },
        room_number: { type: string },
        confirmation_number: { type: string },
        total_charges: { type: number },
        charges:
          {
            type: array,
            items:
              {
                type: object,
                properties: { date: { type: date }, description: { type: string }, amount: { type: number } },
              },
          },
      }
    truth:
      {
        hotel: Harbourlight Hotel,
        guest_name: Ms Leonie Farrowgate,
        check_in: 2025-05-19,
        check_out: 2025-05-21,
        room_number: "412",
        confirmation_number: "88120455",
        total_charges: 443.5,
        charges:
          [
            [2025-05-19, Room charge, 189],
            [2025-05-19, City tax, 18.9],
            [2025-05-20, Breakfast, 27.7],
            [2025-05-20, Room charge, 189],
            [2025-05-20, City tax, 18.9],
          ],
      }
    html: |
      <h1 class=centre style="font-family:serif">Harbourlight Hotel</h1><div class=row><div>Ms Leonie Farrowgate<br>71 Alder Street<br>Madison WI 53703</div><table class=tight>
      |Room No.|:|412
      |Arrival|:|05-19-25
      |Departure|:|05-21-25
      |Conf. No.|:|88120455
      |Cashier|:|17
      </table></div><b>GUEST FOLIO</b><table class="wide head last2">
      !Date|Text|Charges USD|Credits USD
      |05-19-25|Room charge|189.00|
      |05-19-25|City tax|18.90|
      |05-20-25|Breakfast|27.70|
      |05-20-25|Room charge|189.00|
      |05-20-25|City tax|18.90|
      ||<b>Total</b>|443.50|0.00
      ||<b>Balance</b>|443.50|
      </table>
  - name: bank-statement
    fields:
      {
        bank_name: { type: string },
        account_holder: { type: string },
        account_number: { type: string },
        period_start: { type: date },
        period_end: { type: date },
        opening_balance: { type: number },
        closing_balance: { type: number },
        transactions:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    date: { type: date },
                    description: { type: string },
                    withdrawal: { type: number },
                    deposit: { type: number },
                    balance: { type: number },
                  },
              },
          },
      }
    truth:
      {
        bank_name: Fellbrook Savings Bank,
        account_holder: Anselm Quarrie,
        account_number: 0044 7719 02,
        period_start: 2025-03-01,
        period_end: 2025-03-31,
        opening_balance: 1200.5,
        closing_balance: 2391.2,
        transactions:
          [
            [2025-03-03, Card purchase Greengrocer, 42.3, null, 1158.2],
            [2025-03-14, Salary Tessmoor Ltd Ref 0314, null, 2150, 3308.2],
            [2025-03-17, Standing order rent, 900, null, 2408.2],
            [2025-03-28, Total Fitness, 17, null, 2391.2],
          ],
      }
    html: |
      <div class=row><h1>Fellbrook Savings Bank</h1><div class=right>Your statement<br>Tel 0345 555 0100</div></div><div class=row><div>Anselm Quarrie<br>3 Weir Cottages<br>Ludlow SY8 1AA</div><div>Account number: 0044 7719 02<br>Sort code: 00-12-34<br>Statement period: 1 March 2025 to 31 March 2025</div></div><table class="wide lines last3">
      !Date|Details|Paid out|Paid in|Balance
      |01/03/2025|Opening balance|||1,200.50
      |03/03/2025|Card purchase Greengrocer|42.30||1,158.20
      |14/03/2025|Salary Tessmoor Ltd<br>Ref 0314||2,150.00|3,308.20
      |17/03/2025|Standing order rent|900.00||2,408.20
      |28/03/2025|Total Fitness|17.00||2,391.20
      |31/03/2025|Closing balance|||2,391.20
      </table>
  - name: swiss-credit
    fields:
      {
        document_number: { type: string },
        date: { type: date },
        issuer: { type: party },
        currency: { type: string },
        total: { type: number },
        iban: { type: string },
        seller_vat_id: { type: string },
        lines:
          { type: array, items: { type: object, properties: { text: { type: string }, amount: { type: number } } } },
      }
    truth:
      {
        document_number: CN-5521,
        date: 2025-10-09,
        issuer: Uhrwald Optik AG,
        currency: CHF,
        total: -1513.4,
        iban: CH00 0000 1111 2222 3333 4,
        seller_vat_id: CHE-000.111.222,
        lines: [[Returned lenses, -1250], [Freight refund, -150]],
      }
    html: |
      <b>Uhrwald Optik AG</b><br>Seestrasse 8, 6300 Zug<br>VAT No. CHE-000.111.222<div style="margin:40pt 0 30pt 300pt">Brillenhaus Tessin SA<br>Via Lago 2<br>6900 Lugano</div><div style="margin-left:300pt">Zug, 9 October 2025</div><h2>Credit note CN-5521</h2>Relates to invoice 77120 of 12 September 2025<table class="wide head last1">
      !Description|CHF
      |Returned lenses|-1'250.00
      |Freight refund|-150.00
      |VAT 8.1%|-113.40
      |<b>Total in your favour</b>|<b>-1'513.40</b>
      </table>IBAN CH00 0000 1111 2222 3333 4
  - name: from-to
    fields: *b
    truth:
      {
        invoiceNo: INV0007,
        issuedOn: 2025-11-20,
        payBy: null,
        from: Rafe Oyelaran Photography,
        billTo: Bellwether Weddings,
        vat: 165,
        grandTotal: 1815,
        products:
          [
            [
              "Full day coverage Ceremony and reception, two photographers, with travel inside the city and an online gallery for twelve months.",
              1,
              1400,
            ],
            ["Prints 8x10, matte", 10, 250],
          ],
      }
    html: |
      <h1>Tax Invoice</h1><div class=row><div style="width:50%">From<h3>Rafe Oyelaran Photography</h3>rafe@oyelaran.example<br>2 Wattle St<br>Hobart TAS 7000<br>ABN 00 111 222 333</div><div style="width:50%">For<h3>Bellwether Weddings</h3>hello@bellwether.example<br>60 Salamanca Pl<br>Hobart TAS 7000</div></div><hr><table class=tight>
      |Number|INV0007
      |Date|20 Nov 2025
      |Terms|On receipt
      </table><table class="wide dark last3"><col width=55%><style>td{padding:12pt 6pt}</style>
      !Description|Price|Qty|Amount
      |<b>Full day coverage</b><br>Ceremony and reception, two photographers, with travel inside the city and an online gallery for twelve months.|$1,400.00|1|$1,400.00
      |<b>Prints</b><br>8x10, matte|$25.00|10|$250.00
      </table><table class="end tight last1">
      |Subtotal|$1,650.00
      |GST (10%)|$165.00
      |Total|$1,815.00
      |<h3>Balance Due</h3>|<h3>$1,815.00</h3>
      </table>
  - name: typewriter
    fields: *a
    truth:
      {
        number: "558201",
        date: 2023-06-27,
        seller: KESTREL VALLEY FEED & GRAIN,
        total: 1917.5,
        line_items:
          [[LAYER PELLETS 50#, 40, 18.25, 730], [CRACKED CORN, 75, 12.5, 937.5], [MINERAL BLOCK, 25, 10, 250]],
      }
    html: |
      <pre>KESTREL VALLEY FEED &amp; GRAIN                         *** INVOICE ***
      RT 9 BOX 114
      ALBION NE 68620                              INVOICE NO....: 558201
                                                   INVOICE DATE..: 06/27/23
      SOLD TO: HOLLIS BRANDT FARMS                 CUST NO.......: 2210
               4410 COUNTY RD 12
               ALBION NE 68620

      ITEM    DESCRIPTION              QTY  U/M     PRICE       AMOUNT
      ------  ----------------------  ----  ---  --------  -----------
      LP50    LAYER PELLETS 50#         40  BAG     18.25       730.00
      CC50    CRACKED CORN              75  BAG     12.50       937.50
      MB10    MINERAL BLOCK             25  EA      10.00       250.00
                                                           -----------
                                           SALE AMOUNT        1,917.50
                                           SALES TAX               .00
                                           TOTAL              1,917.50</pre>
  - name: expense-claim
    fields:
      {
        employee: { type: string },
        department: { type: string },
        manager: { type: string },
        purpose: { type: string, description: Why the money was spent },
        reimbursement_method: { type: enum, labels: [payroll, bank_transfer, check] },
        receipts_attached: { type: boolean },
        amount_claimed: { type: number },
        expenses:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    date: { type: date },
                    category: { type: string },
                    merchant: { type: string },
                    amount: { type: number },
                  },
              },
          },
      }
    truth:
      {
        employee: Corin Halloumet,
        department: Field Sales,
        manager: Petra Vandersloot,
        purpose: Trade fair in Denver,
        reimbursement_method: bank_transfer,
        receipts_attached: true,
        amount_claimed: 702.15,
        expenses:
          [
            [2025-04-14, Air, Skylark Air, 388.2],
            [2025-04-15, Lodging, Mile High Inn, 260],
            [2025-04-15, Meals, Juniper Grill, 53.95],
          ],
      }
    html: |
      <h2>Expense Reimbursement Form</h2><table class="wide grid">
      |<b>Employee Name</b>|Corin Halloumet|<b>Department</b>|Field Sales
      |<b>Manager</b>|Petra Vandersloot|<b>Cost Center</b>|4410
      |<b>Business Purpose</b>|3>Trade fair in Denver
      </table><table class="wide grid last1">
      !Date|Paid to|Category|Cost
      |4/14/2025|Skylark Air|Air|$388.20
      |4/15/2025|Mile High Inn|Lodging|$260.00
      |4/15/2025|Juniper Grill|Meals|$53.95
      |&nbsp;|||
      |3>Total claimed|$702.15
      </table>How should we reimburse you?<br>☐ Payroll<br>☑ Bank transfer<br>☐ Check<p>☑ All receipts are attached<p>Signature: ______________________ Date: ____________
  - name: blanks
    fields:
      {
        tenant: { type: string, description: Name of the applicant },
        current_address: { type: string },
        move_in_date: { type: date },
        monthly_income: { type: money },
        occupants: { type: integer, description: How many people will live there },
        has_pets: { type: boolean },
        landlord_phone: { type: string },
        vehicle: { type: string },
        utilities: { type: array, description: Utilities included, items: { type: string } },
      }
    truth:
      {
        tenant: Ysolde Marchbank,
        current_address: "18 Teal Close, Apt 2, Dayton, OH 45402",
        move_in_date: 2025-08-15,
        monthly_income: "$4,800",
        occupants: 3,
        has_pets: false,
        landlord_phone: 937-555-0190,
        vehicle: null,
        utilities: [Water, Trash],
      }
    html: |
      <body style="font:11pt/2.1 serif"><h2 class=centre>RENTAL APPLICATION</h2>Applicant name: ___Ysolde Marchbank_________ Phone: __937-555-0112____<br>Current address: __18 Teal Close, Apt 2, Dayton, OH 45402__________<br>Desired move-in date: __08/15/2025____ Number of occupants: _3___<br>Monthly income: $__4,800______ Employer: __Dayton Glassworks____<br>Pets? Yes ☐ No ☒<br>Vehicle: ______________________ Plate: ____________<br>Utilities included: &nbsp; ☒ Water &nbsp; &nbsp; ☐ Gas &nbsp; &nbsp; ☐ Electric &nbsp; &nbsp; ☒ Trash<h3>Current landlord</h3>Name: __Otto Brimble__________ Phone: __937-555-0190______
  - name: policy-schedule
    fields:
      {
        policy_number: { type: string },
        insured: { type: party },
        insurer: { type: party },
        effective_date: { type: date },
        expiration_date: { type: date },
        premium: { type: money },
        deductible: { type: number },
        agent: { type: object, properties: { name: { type: string }, phone: { type: string } } },
        coverages:
          { type: array, items: { type: object, properties: { coverage: { type: string }, limit: { type: number } } } },
      }
    truth:
      {
        policy_number: HO 4471 220-01,
        insured: Dagny Thistlewood,
        insurer: Northmere Mutual Insurance Company,
        effective_date: 2025-07-01,
        expiration_date: 2026-07-01,
        premium: "$1,284.00",
        deductible: 1000,
        agent: [Lowell Pruitt Agency, (608) 555-0144],
        coverages:
          [[Dwelling, 310000], [Other structures, 31000], [Personal property, 155000], [Personal liability, 300000]],
      }
    html: |
      <h2>Northmere Mutual Insurance Company</h2><h3>Homeowners Policy Declarations</h3><div class=row><div><b>Named insured</b><br>Dagny Thistlewood<br>9 Bluff Road<br>Baraboo, WI 53913</div><div><b>Your agent</b><br>Lowell Pruitt Agency<br>12 Oak Street<br>(608) 555-0144</div><div><b>Policy number</b><br>HO 4471 220-01</div></div><p><b>Policy period:</b> From 07/01/2025 to 07/01/2026, 12:01 a.m.<br>Prepared 06/14/2025<table class="wide head last2">
      !Coverage|Limit of liability|Premium
      |Dwelling|$310,000|$1,102.00
      |Other structures|$31,000|Included
      |Personal property|$155,000|Included
      |Personal liability|$300,000|$182.00
      </table>Deductible ................................................ $1,000<br><b>Total annual premium ............................... $1,284.00</b>
  - name: marketplace
    fields:
      {
        order_id: { type: string },
        invoice_number: { type: string },
        invoice_date: { type: date },
        seller: { type: object, properties: { name: { type: string }, address: { type: string } } },
        total: { type: money },
        items:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    title: { type: string },
                    quantity: { type: integer },
                    vat_rate: { type: number },
                    total: { type: number },
                  },
              },
          },
      }
    truth:
      {
        order_id: 204-5518830-11,
        invoice_number: GB25-88QK2,
        invoice_date: 2025-01-07,
        seller: [Tindermoor Trading Ltd, "Unit 4, Canal Wharf, Leeds, LS11 5PS"],
        total: £41.97,
        items:
          [
            ["USB-C cable, braided, 2 m, pack of two, for phones and laptops (grey)", 2, 20, 23.98],
            [Desk lamp, 1, 20, 14.99],
            [Shipping charges, null, null, 3],
          ],
      }
    html: |
      <h2 class=right>Invoice</h2><div class=row><div style="margin-top:40pt">HESTER LOMAX<br>22 QUAY ROAD<br>WHITBY, YO21 1AA</div><div class=box style="background:#eee"><h3>Paid</h3>Sold by Tindermoor Trading Ltd<table class=tight>
      |Invoice date / Delivery date|07 January 2025
      |Invoice #|GB25-88QK2
      |Total payable|£41.97
      </table></div></div><hr><div class=row><div><b>Billing address</b><br>Hester Lomax<br>22 Quay Road<br>Whitby, YO21 1AA</div><div><b>Delivery address</b><br>Hester Lomax<br>22 Quay Road<br>Whitby, YO21 1AA</div><div><b>Sold by</b><br>Tindermoor Trading Ltd<br>Unit 4, Canal Wharf<br>Leeds, LS11 5PS</div></div><hr><h3>Order information</h3><table class=tight>
      |Order date|05 January 2025
      |Order #|204-5518830-11
      </table><h3>Invoice details</h3><table class="wide head last3"><col width=45%>
      |Description|Qty|Unit price<br>(excl. VAT)|VAT rate|Unit price<br>(incl. VAT)|Item subtotal<br>(incl. VAT)
      |USB-C cable, braided, 2 m, pack of two, for phones and laptops (grey)|2|£9.99|20%|£11.99|£23.98
      |Desk lamp|1|£12.49|20%|£14.99|£14.99
      |Shipping charges||£2.50||£3.00|£3.00
      </table><h2 class=right>Invoice total &nbsp; &nbsp; &nbsp; £41.97</h2><table class="end head last3">
      !VAT rate|Item subtotal<br>(excl. VAT)|VAT subtotal
      |20%|£34.97|£7.00
      |Total|£34.97|£7.00
      </table>
  - name: letter-invoice
    fields: *a
    truth:
      {
        number: 2025-031,
        date: 2025-06-30,
        seller: Wrenhaven Advisory,
        total: 7800,
        line_items: [[Strategy workshop, 2, 1800, 3600], [Market study, 3.5, 1200, 4200]],
      }
    html: |
      <body style="font:11pt serif"><div class=right><b style="font-size:15pt">Wrenhaven Advisory</b><br>30 Corn Street, Bristol BS1 1HQ</div><p>Mr Idris Penhallow<br>Calloway Marine plc<br>Dock Road<br>Plymouth PL1 3AA<p>30 June 2025<p>Dear Mr Penhallow,<p><b>Our invoice no. 2025-031</b><p>Further to our engagement letter of 3 March 2025, I set out below our fees for the work that we carried out in the second quarter. As agreed at our meeting, travel has not been charged, and the review of your pricing will be billed once the board has seen it.<table class="last3" style="margin-left:40pt;width:80%">
      ||Days|Day rate|£
      |Strategy workshop|2|1,800|3,600
      |Market study|3.5|1,200|4,200
      |<b>Total</b>|||<b>7,800</b>
      </table><p>Payment is due within thirty days of the date of this letter, by transfer to the account that you hold on file. Please quote the invoice number with your payment, and let me know if anything here is unclear.<p>Yours sincerely,<p>Maud Wrenhaven
