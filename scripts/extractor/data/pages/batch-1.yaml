# Made-up documents with fictional parties. `truth` gives an array's rows in the order of its properties.
schemas:
  a: &a
    invoice_number: { type: string, description: The invoice's identifier. }
    invoice_date: { type: date }
    due_date: { type: date, description: When payment is due. }
    vendor_name: { type: party, description: The company that sent the invoice. }
    customer_name: { type: party, description: Who is being billed. }
    subtotal: { type: number }
    tax_amount: { type: number }
    total_amount: { type: number, description: The invoice total including tax. }
    items:
      {
        type: array,
        items:
          {
            type: object,
            properties:
              {
                description: { type: string },
                qty: { type: number },
                price: { type: number },
                total: { type: number },
              },
          },
      }
  b: &b
    invoice_id: { type: string }
    issue_date: { type: date, description: Date the invoice was issued }
    supplier: { type: string, description: Name of the supplier }
    po_number: { type: string, description: "The buyer's purchase order number, if any" }
    currency: { type: string, description: ISO currency code }
    amount_due: { type: number, description: What remains to be paid }
    lines:
      {
        type: array,
        description: Invoice lines,
        items:
          {
            type: object,
            properties:
              {
                item: { type: string, description: What was sold },
                quantity: { type: number },
                line_total: { type: number },
              },
          },
      }
  c: &c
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
documents:
  - name: subscription
    fields: *a
    truth:
      {
        invoice_number: 7F3A91C2-0014,
        invoice_date: 2025-02-03,
        due_date: 2025-03-05,
        vendor_name: "Nimbrel, Inc.",
        customer_name: Halloway Bakeries,
        subtotal: 538,
        tax_amount: null,
        total_amount: 538,
        items: [["Team plan Feb 3 – Mar 3, 2025", 12, 39, 468], ["Extra storage Feb 3 – Mar 3, 2025", 7, 10, 70]],
      }
    html: |
      <div class=row><h1>Invoice</h1><h1 style="color:#888">Nimbrel</h1></div>
      <table class=tight style="margin-left:-6pt">
      |<b>Invoice number</b>|<b>7F3A91C2-0014</b>
      |Date of issue|February 3, 2025
      |Date due|March 5, 2025
      </table><div class=row style="width:70%"><div><b>Nimbrel, Inc.</b><br>548 Quarry Street<br>San Mateo, California 94401<br>United States<br>billing@nimbrel.example</div>
      <div><b>Bill to</b><br>Halloway Bakeries<br>19 Orchard Row<br>Salem, Oregon 97301<br>ap@halloway.example</div></div>
      <h2>$538.00 USD due March 5, 2025</h2><p>Pay online</p><table class="wide head last3">
      !<small>Description</small>|<small>Qty</small>|<small>Unit price</small>|<small>Amount</small>
      |Team plan<br>Feb 3 – Mar 3, 2025|12|$39.00|$468.00
      |Extra storage<br>Feb 3 – Mar 3, 2025|7|$10.00|$70.00
      </table><table class="end lines last1" style="width:50%">
      |Subtotal|$538.00
      |Total|$538.00
      |<b>Amount due</b>|<b>$538.00 USD</b>
      </table><div class=foot>7F3A91C2-0014 · $538.00 USD due March 5, 2025</div>
  - name: boxed-plumber
    fields: *b
    truth:
      {
        invoice_id: "10442",
        issue_date: 2024-08-19,
        supplier: Dunmarrow Plumbing & Heating,
        po_number: "4471-B",
        currency: USD,
        amount_due: 612.4,
        lines:
          [
            ["Replace 40 gal water heater, haul away old unit and test all connections for leaks", 1, 890],
            [Labor, 2.5, 212.5],
            ["3/4 in. copper fittings", 6, 9.9],
          ],
      }
    html: |
      <div class=row><div><h3>Dunmarrow Plumbing &amp; Heating</h3>77 Tannery Rd<br>Keene, NH 03431</div><div class=right><h1>Invoice</h1><table class=grid>
      |Date|Invoice #
      |8/19/2024|10442
      </table></div></div><table class=grid style="width:45%">
      |Bill To
      |Marta Ellingboe<br>402 Spruce Hill<br>Swanzey, NH 03446
      </table><table class="grid end">
      |P.O. No.|Terms|Project
      |4471-B|Due on receipt|Basement
      </table><table class="wide grid last2">
      |Quantity|Description|Rate|Amount
      |1<br><br>2.5<br>6|Replace 40 gal water heater, haul away old unit and test<br>all connections for leaks<br>Labor<br>3/4 in. copper fittings<div style="height:200pt"></div>|890.00<br><br>85.00<br>1.65|890.00<br><br>212.50<br>9.90
      |2>Thank you for your business.|<b>Total</b>|$1,112.40
      |2>|<b>Payments/Credits</b>|-$500.00
      |2>|<b>Balance Due</b>|$612.40
      </table>
  - name: uk-vat
    fields: *a
    truth:
      {
        invoice_number: INV-0932,
        invoice_date: 2025-05-12,
        due_date: 2025-06-11,
        vendor_name: Peverell Joinery Limited,
        customer_name: Ashgrove Lettings LLP,
        subtotal: 1765,
        tax_amount: 353,
        total_amount: 2118,
        items: [["Oak shelving, supplied and fitted", 3, 415, 1245], [Sash window repair, 2, 260, 520]],
      }
    html: |
      <div class=row style="margin-top:70pt"><div style="width:45%"><h1>TAX INVOICE</h1><div style="margin-left:30pt">Ashgrove Lettings LLP<br>Attention: Accounts<br>5 Minster Yard<br>LINCOLN LN2 1PJ</div></div>
      <div><b>Invoice Date</b><br>12 May 2025<p><b>Invoice Number</b><br>INV-0932<p><b>Reference</b><br>Flat 4 works<p><b>VAT Number</b><br>284 1190 47</div>
      <div>Peverell Joinery Limited<br>Unit 6, Sawpit Lane<br>Newark<br>NG24 1BX</div></div><table class="wide lines last3">
      !Description|Quantity|Unit Price|VAT|Amount GBP
      |Oak shelving, supplied and fitted|3.00|415.00|20%|1,245.00
      |Sash window repair|2.00|260.00|20%|520.00
      |3>|Subtotal|1,765.00
      |3>|TOTAL VAT 20%|353.00
      |3>|<b>TOTAL GBP</b>|<b>2,118.00</b>
      </table><h3>Due Date: 11 Jun 2025</h3>Sort code 00-11-22, account 12345678<div class=foot>Company Registration No: 09912345. Registered Office: Unit 6, Sawpit Lane, Newark.</div>
  - name: french
    fields: *c
    truth:
      {
        number: F2025-0317,
        date: 2025-03-17,
        seller: Atelier Corvane SARL,
        total: 4614,
        line_items: [[Conception graphique, 5, 520, 2600], [Impression de brochures A5, 1500, 0.83, 1245]],
      }
    html: |
      <div class=row><div><b>Atelier Corvane SARL</b><br>14 rue des Tanneurs<br>69004 Lyon<br>SIRET 512 345 678 00019</div><div class=box style="margin-top:60pt;width:40%">Maison Delorge SAS<br>8 avenue du Port<br>13002 Marseille</div></div>
      <h2>Facture n° F2025-0317</h2>Date de facturation : 17/03/2025<br>Date d'échéance : 16/04/2025<table class="wide grid dark last3">
      !Désignation|Qté|P.U. HT|Montant HT
      |Conception graphique|5|520,00 €|2 600,00 €
      |Impression de brochures A5|1 500|0,83 €|1 245,00 €
      </table><table class="end grid last1">
      |Total HT|3 845,00 €
      |TVA 20 %|769,00 €
      |<b>Total TTC</b>|<b>4 614,00 €</b>
      </table><p><small>En cas de retard de paiement, une pénalité égale à trois fois le taux d'intérêt légal sera exigible, ainsi qu'une indemnité forfaitaire pour frais de recouvrement de 40 euros.</small>
  - name: freelancer
    fields: *c
    truth:
      {
        number: "027",
        date: 2024-10-01,
        seller: Imogen Tarrowby,
        total: 3150,
        line_items:
          [
            ["Copy editing, autumn catalogue", null, null, 1800],
            [Proofreading, null, null, 750],
            [Index, null, null, 600],
          ],
      }
    html: |
      <body style="font:12pt serif"><h1>Imogen Tarrowby</h1>Editor and indexer<br>imogen@tarrowby.example<br>(555) 201-7788<p style="margin-top:30pt">October 1, 2024<p>Invoice #027<p>To: Greyfinch Press<br>90 Water Street, Portland, ME 04101
      <p>For services in September:<table class="wide last1">
      |Copy editing, autumn catalogue|$1,800
      |Proofreading|$750
      |Index|$600
      |<b>Total due</b>|<b>$3,150</b>
      </table>Please make checks payable to Imogen Tarrowby within 30 days.
  - name: big-labels-above
    fields: *a
    truth:
      {
        invoice_number: "0000561",
        invoice_date: 2025-01-22,
        due_date: 2025-02-21,
        vendor_name: Saltmarsh Digital,
        customer_name: Orrin Valley Vets,
        subtotal: 2900,
        tax_amount: 377,
        total_amount: 3277,
        items: [[Website redesign Five pages and a booking form, 1, 2400, 2400], [Photography, 4, 125, 500]],
      }
    html: |
      <div class=row style="background:#246;color:#fff;padding:20pt"><h1>INVOICE</h1><div class=right>Saltmarsh Digital<br>902-555-0141</div><div class=right>12 Harbour View<br>Halifax, NS<br>B3H 1A1</div></div>
      <div class=row><div><small>Billed To</small><br>Orrin Valley Vets<br>3 Ridge Road<br>Truro, NS</div><div><small>Date of Issue</small><br>01/22/2025<p><small>Due Date</small><br>02/21/2025</div><div><small>Invoice Number</small><br>0000561</div><div class=right><small>Amount Due (CAD)</small><h1>$2,277.00</h1></div></div><hr>
      <table class="wide last3">
      |Description|Rate|Qty|Line Total
      |Website redesign<br><small>Five pages and a booking form</small>|$2,400.00|1|$2,400.00
      |Photography|$125.00|4|$500.00
      </table><table class="end last2" style="margin-top:40pt">
      |Subtotal|2,900.00
      |HST (13%)|377.00
      |Total|3,277.00
      |Deposit Paid|1,000.00
      |Amount Due (CAD)|$2,277.00
      </table>
  - name: wholesale-two-pages
    fields: *b
    truth:
      {
        invoice_id: "SI-558120",
        issue_date: 2025-04-28,
        supplier: Corrigale Foodservice Co.,
        po_number: "88213",
        currency: USD,
        amount_due: 1036.15,
        lines:
          [
            ["Flour, bread, 50 lb", 10, 214],
            ["Butter, unsalted 36/1 lb", 2, 251.5],
            ["Sugar, cane, 25 lb", 4, 78.4],
            ["Yeast, instant 20/1 lb", 1, 66.25],
            ["Eggs, large, 15 dz", 6, 411],
          ],
      }
    html: |
      <div class=row><div><h2>Corrigale Foodservice Co.</h2>4100 Depot Ave, Toledo OH 43612</div><table class="grid dark">
      !INVOICE NO.|INVOICE DATE|PAGE
      |SI-558120|04/28/25|1 of 2
      </table></div><div class=row><div>SOLD TO:</div><div style="flex:1">Halloway Bakeries<br>19 Orchard Row<br>Maumee OH 43537</div><div>SHIP TO:</div><div style="flex:1">Halloway No. 2<br>7 Front St<br>Perrysburg OH 43551</div></div><table class="wide grid">
      !CUSTOMER NO.|CUSTOMER P.O.|SHIP VIA|ORDER DATE|TERMS
      |H-2210|88213|Our truck|04/24/25|Net 14
      </table><table class="wide head last2">
      !ITEM<br>NO.|QTY<br>ORDERED|QTY<br>SHIPPED|DESCRIPTION|UNIT<br>PRICE|EXTENDED<br>PRICE
      |20114|10|10|Flour, bread, 50 lb|21.40|214.00
      |31877|2|2|Butter, unsalted 36/1 lb|125.75|251.50
      |20560|4|4|Sugar, cane, 25 lb|19.60|78.40
      </table><p class=right>Continued on next page<h2 style="break-before:page">Corrigale Foodservice Co.</h2>Invoice SI-558120, page 2 of 2<table class="wide head last2">
      !ITEM<br>NO.|QTY<br>ORDERED|QTY<br>SHIPPED|DESCRIPTION|UNIT<br>PRICE|EXTENDED<br>PRICE
      |22091|1|1|Yeast, instant 20/1 lb|66.25|66.25
      |30002|6|6|Eggs, large, 15 dz|68.50|411.00
      </table><table class="wide grid">
      !MERCHANDISE|FUEL CHARGE|SALES TAX|PLEASE PAY THIS AMOUNT
      |1,021.15|15.00|0.00|$1,036.15
      </table>
  - name: till-receipt
    fields:
      {
        merchant: { type: string, description: Name of the store },
        purchase_date: { type: date },
        tax: { type: number },
        total_paid: { type: number },
        payment_method: { type: enum, labels: [cash, visa, mastercard] },
        purchases:
          { type: array, items: { type: object, properties: { name: { type: string }, price: { type: number } } } },
      }
    truth:
      {
        merchant: BRAMBLECOTE HARDWARE,
        purchase_date: 2025-06-14,
        tax: 2.41,
        total_paid: 36.87,
        payment_method: visa,
        purchases: [[WOOD GLUE 8OZ, 5.49], [SANDPAPER 120G, 7.98], [CLAMP 6IN, 20.99]],
      }
    html: |
      <style>@page{size:226pt 420pt;margin:12pt}</style><pre style="font-size:9pt">      BRAMBLECOTE HARDWARE
             210 Main Street
            Ames, IA 50010

      06/14/2025 10:42 AM   Reg 2
      --------------------------------
      WOOD GLUE 8OZ               5.49
      SANDPAPER 120G              7.98
      CLAMP 6IN                  20.99
      --------------------------------
      SUBTOTAL                   34.46
      TAX 7.00%                   2.41
      TOTAL                      36.87
      VISA ****4417              36.87
      CHANGE DUE                  0.00

         THANK YOU, COME AGAIN</pre>
  - name: purchase-order
    fields:
      {
        po_number: { type: string },
        order_date: { type: date },
        buyer: { type: party, description: The company placing the order },
        vendor: { type: party },
        delivery_date: { type: date, description: When the goods must arrive },
        ship_to_address: { type: string },
        order_total: { type: number },
        approved_by: { type: string },
        items:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    part_number: { type: string },
                    description: { type: string },
                    quantity: { type: integer },
                    unit_cost: { type: number },
                  },
              },
          },
      }
    truth:
      {
        po_number: PO-2025-00871,
        order_date: 2025-07-15,
        buyer: Tessmoor Instruments Inc.,
        vendor: Quillfeather Metals LLC,
        delivery_date: 2025-08-29,
        ship_to_address: "900 Kiln Road, Dock 3, Erie, PA 16501",
        order_total: 5342,
        approved_by: Renata Voskuijlen,
        items: [[AL-6061-25, "Aluminum bar, 25 mm", 120, 18.1], [SS-304-S2, "Stainless sheet, 2 mm", 40, 76.5]],
      }
    html: |
      <div class=row><div><h2>Tessmoor Instruments Inc.</h2>1 Gauge Park<br>Erie, PA 16501<br>Phone: (814) 555-0100</div><div><h1>PURCHASE ORDER</h1><table class="end last2 tight">
      |DATE|7/15/2025
      |PO #|PO-2025-00871
      </table></div></div><div class=row><table class="wide dark">
      !VENDOR
      |Quillfeather Metals LLC<br>Sales Desk<br>55 Slag Street<br>Gary, IN 46402
      </table><table class="wide dark">
      !SHIP TO
      |Tessmoor Receiving<br>900 Kiln Road, Dock 3<br>Erie, PA 16501
      </table></div><table class="wide grid dark">
      !REQUISITIONER|SHIP VIA|F.O.B.|REQUIRED BY
      |D. Amberly|Ground|Destination|8/29/2025
      </table><table class="wide grid dark last3">
      !ITEM #|DESCRIPTION|QTY|UNIT PRICE|TOTAL
      |AL-6061-25|Aluminum bar, 25 mm|120|18.10|2,172.00
      |SS-304-S2|Stainless sheet, 2 mm|40|76.50|3,060.00
      |&nbsp;||||-
      |&nbsp;||||-
      </table><div class=row><div class=box>Comments or Special Instructions<br>Mill certificates required.</div><table class="tight last1">
      |SUBTOTAL|5,232.00
      |TAX|-
      |SHIPPING|110.00
      |<b>TOTAL</b>|<b>$ 5,342.00</b>
      </table></div>Authorized by: Renata Voskuijlen
  - name: boxed-application
    fields:
      {
        applicant_name: { type: string },
        date_of_birth: { type: date },
        email: { type: string },
        phone_number: { type: string },
        employer: { type: string, description: Current employer },
        annual_income: { type: number },
        marital_status: { type: enum, labels: [single, married, divorced] },
        is_us_citizen: { type: boolean },
        loan_amount: { type: money, description: The amount requested },
        co_applicant: { type: string },
      }
    truth:
      {
        applicant_name: Tobias R. Wrenfield,
        date_of_birth: 1986-09-23,
        email: t.wrenfield@mail.example,
        phone_number: (555) 310-4482,
        employer: Larchmont Tool Works,
        annual_income: 84500,
        marital_status: married,
        is_us_citizen: true,
        loan_amount: "$22,000",
        co_applicant: null,
      }
    html: |
      <h2 class=centre>Personal Loan Application</h2><b>Section 1. About you</b><table class="wide grid">
      |2><small>1. Full name of applicant</small><br>Tobias R. Wrenfield|<small>2. Date of birth (mm/dd/yyyy)</small><br>09/23/1986
      |<small>3. E-mail address</small><br>t.wrenfield@mail.example|<small>4. Daytime telephone</small><br>(555) 310-4482|<small>5. Co-applicant (if any)</small><br>&nbsp;
      |2><small>6. Marital status</small><br>☐ Single ☒ Married ☐ Divorced|<small>7. Are you a U.S. citizen?</small><br>☒ Yes ☐ No
      </table><b>Section 2. Work and loan</b><table class="wide grid">
      |<small>8. Name of employer</small><br>Larchmont Tool Works|<small>9. Years there</small><br>6|<small>10. Gross yearly income</small><br>$84,500
      |<small>11. Amount requested</small><br>$22,000|2><small>12. Purpose</small><br>Roof replacement
      </table><p>I certify that the statements above are true and complete, and I authorize the lender to verify them with my employer and to obtain a credit report in connection with this application.
  - name: underlined-intake
    fields:
      {
        patient_name: { type: string },
        dob: { type: date, description: The patient's date of birth },
        insurer: { type: string, description: The insurance company },
        policy_number: { type: string },
        group_number: { type: string },
        allergies: { type: array, items: { type: string } },
        smoker: { type: boolean, description: Whether the patient smokes },
        emergency_contact: { type: string },
        visit_date: { type: date },
      }
    truth:
      {
        patient_name: Odalys Fenwright,
        dob: 1979-11-30,
        insurer: Bluecairn Health,
        policy_number: BCH 4471902,
        group_number: null,
        allergies: [penicillin, latex],
        smoker: false,
        emergency_contact: Piet Fenwright,
        visit_date: 2025-03-18,
      }
    html: |
      <style>u{display:inline-block;min-width:130pt;border-bottom:.6pt solid;text-decoration:none;padding-left:12pt;margin-right:8pt;font-family:monospace}p{margin:14pt 0}</style><h2>Millrace Family Clinic</h2><h3>New Patient Registration</h3>
      <p>Today's date: <u>03/18/2025</u><p>Patient name: <u>Odalys Fenwright</u> Birth date: <u>11/30/1979</u><p>Insurance carrier: <u>Bluecairn Health</u><p>Policy #: <u>BCH 4471902</u> Group #: <u></u>
      <p>Allergies: <u>penicillin, latex</u><p>Do you smoke? &nbsp; [ ] Yes &nbsp; [X] No<p>Emergency contact: <u>Piet Fenwright</u> Phone: <u>555-0177</u>
  - name: utility-bill
    fields:
      {
        account_number: { type: string },
        provider: { type: party, description: The utility company },
        bill_date: { type: date },
        payment_due_date: { type: date },
        previous_balance: { type: number },
        amount_due: { type: money },
        usage_kwh: { type: number, description: Electricity used in the period },
        service_address: { type: string },
      }
    truth:
      {
        account_number: 4410-2287-09,
        provider: Wendover Ridge Electric Cooperative,
        bill_date: 2025-09-16,
        payment_due_date: 2025-10-07,
        previous_balance: 131.2,
        amount_due: $118.64,
        usage_kwh: 742,
        service_address: "61 Larch Loop, Bend, OR 97701",
      }
    html: |
      <div class=row><div><h2>Wendover Ridge Electric Cooperative</h2>PO Box 410, Bend, OR 97709</div><div class="box centre">Amount due by Oct 7, 2025<h1>$118.64</h1></div></div><div class=row><div>CALLUM DRAYCOTT<br>61 LARCH LOOP<br>BEND OR 97701</div><table class=tight>
      |Account number|4410-2287-09
      |Statement date|Sep 16, 2025
      |Service address|61 Larch Loop, Bend, OR 97701
      </table></div><div class=row><div style="width:48%"><h3>Account summary</h3><table class="wide lines last1">
      |Previous balance|$131.20
      |Payment received Aug 30|-$131.20
      |Current charges|$118.64
      |<b>Total amount due</b>|<b>$118.64</b>
      </table></div><div style="width:44%"><h3>News from your co-op</h3>Crews will trim trees along Larch Loop in October. A late fee of $10.00 applies to payments that we receive after the due date. Sign up for paperless billing and save.</div></div><table class="wide head">
      !Meter|Previous reading|Current reading|Usage (kWh)
      |M-99120|40,118|40,860|742
      </table>
  - name: payslip
    fields:
      {
        employee_name: { type: string },
        employer: { type: party },
        pay_date: { type: date },
        gross_pay: { type: number, description: Gross pay for this period },
        net_pay: { type: number },
        deductions:
          { type: array, items: { type: object, properties: { type: { type: string }, amount: { type: number } } } },
      }
    truth:
      {
        employee_name: Nadia Okonkwo-Reyl,
        employer: Ferrowick Logistics Inc.,
        pay_date: 2025-05-30,
        gross_pay: 2580,
        net_pay: 1985.63,
        deductions: [[Federal income tax, 297], [Social Security, 159.96], [Medicare, 37.41], [Health plan, 100]],
      }
    html: |
      <div class=row><h2>Ferrowick Logistics Inc.</h2><h2>Earnings Statement</h2></div><table class="wide tight">
      |Employee:|Nadia Okonkwo-Reyl|Period ending:|05/24/2025
      |Employee ID:|20931|Pay date:|05/30/2025
      </table><table class="wide head last3" style="margin-top:24pt">
      !Earnings|Hours|This period|Year to date
      |Regular|80.00|2,400.00|26,400.00
      |Overtime|4.00|180.00|855.00
      |<b>Gross pay</b>||2,580.00|27,255.00
      </table><table class="wide head last2" style="margin-top:24pt">
      !Deductions|This period|Year to date
      |Federal income tax|297.00|3,120.00
      |Social Security|159.96|1,689.81
      |Medicare|37.41|395.20
      |Health plan|100.00|1,100.00
      </table><h3 class=right>Net pay $1,985.63</h3>
  - name: dutch-english
    fields: *b
    truth:
      {
        invoice_id: "2025.0448",
        issue_date: 2025-06-24,
        supplier: Vlietstra Koeltechniek B.V.,
        po_number: null,
        currency: EUR,
        amount_due: 15036.67,
        lines: [[Condensing unit CU-40, 2, 11250], [Installation, 16, 1320], [Loyalty discount, 1, -143]],
      }
    html: |
      <div style="margin-top:80pt">Nordhavn Fisk ApS<br>Kajgade 4<br>9850 Hirtshals<br>Denmark</div><h1 style="margin-top:30pt">Invoice</h1><div class=row><div>Invoice no.<br><b>2025.0448</b></div><div>Debtor no.<br><b>1207</b></div><div>Invoice date<br><b>24-06-2025</b></div><div>Expiry date<br><b>24-07-2025</b></div></div><table class="wide last2">
      !Number|Article|Price|Net
      |2 pcs|Condensing unit CU-40|€ 5.625,00|€ 11.250,00
      |16 hrs|Installation|€ 82,50|€ 1.320,00
      |1|Loyalty discount|€ -143,00|€ -143,00
      |2>|Total excl. VAT|€ 12.427,00
      |2>|21% VAT|€ 2.609,67
      |2>|<b>Total to be paid</b>|<b>€ 15.036,67</b>
      </table><div class="foot row"><div>Vlietstra Koeltechniek B.V.<br>Havendijk 31, Harlingen</div><div>KvK 01122334<br>VAT NL001122334B01</div><div>IBAN NL00 TEST 0123 4567 89</div></div>
  - name: law-firm
    fields:
      {
        invoice_no: { type: string },
        date: { type: date },
        law_firm: { type: party, description: The firm that issued the bill },
        client: { type: party },
        matter: { type: string },
        total_fees: { type: number },
        balance_due: { type: number },
        time_entries:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    date: { type: date },
                    timekeeper: { type: string },
                    narrative: { type: string },
                    hours: { type: number },
                  },
              },
          },
      }
    truth:
      {
        invoice_no: "310877",
        date: 2025-02-28,
        law_firm: HARTWELL & OSEI LLP,
        client: Brindlemoor Freight Corporation,
        matter: Warehouse lease renewal,
        total_fees: 2345,
        balance_due: 2887.5,
        time_entries:
          [
            [
              2025-02-04,
              AKO,
              "Review landlord's draft and prepare a list of issues for the client, with notes on the rent review clause.",
              2.4,
            ],
            [2025-02-13, JMH, Call with opposing counsel., 0.5],
            [2025-02-20, AKO, "Revise lease; circulate comparison to all parties and draft cover letter.", 2.6],
          ],
      }
    html: |
      <body style="font:11pt serif"><div class=centre><h2>HARTWELL &amp; OSEI LLP</h2>Attorneys at Law<br>300 Court Square, Memphis, TN 38103</div><div class=row><div>Brindlemoor Freight Corporation<br>18 Levee Road<br>Memphis, TN 38106</div><div>February 28, 2025<br>Invoice No. 310877<br>Client No. 5520</div></div><p><b>Re: Warehouse lease renewal</b><p>For professional services rendered through February 25, 2025<table class="wide last2">
      !<u>Date</u>|<u>Atty</u>|<u>Services</u>|<u>Hours</u>|<u>Amount</u>
      |02/04/25|AKO|Review landlord's draft and prepare a list of issues for the client,<br>with notes on the rent review clause.|2.40|984.00
      |02/13/25|JMH|Call with opposing counsel.|0.50|295.00
      |02/20/25|AKO|Revise lease; circulate comparison to all parties and draft cover<br>letter.|2.60|1,066.00
      |||<b>Total fees</b>|5.50|$2,345.00
      </table><table class="end last1 tight">
      |Costs advanced|42.50
      |Total this invoice|2,387.50
      |Prior balance|500.00
      |<b>TOTAL NOW DUE</b>|<b>$2,887.50</b>
      </table>
  - name: indian-gst
    fields: *c
    truth:
      {
        number: "KT/24-25/1187",
        date: 2024-12-18,
        seller: Kaverine Textiles Pvt. Ltd.,
        total: 157500,
        line_items: [[Cotton poplin 60 inch, 800, 112.5, 90000], [Linen blend, 250, 240, 60000]],
      }
    html: |
      <h3 class=centre>Tax Invoice</h3><table class="wide grid" style="margin-bottom:0">
      <tr><td rowspan=2><b>Kaverine Textiles Pvt. Ltd.</b><br>41 Mill Road, Tiruppur 641601<br>GSTIN: 33AAAAA0000A1Z5<td>Invoice No.<br><b>KT/24-25/1187</b><td>Dated<br><b>18-Dec-24</b><tr><td>Delivery Note<br><b>DN-771</b><td>Mode/Terms of Payment<br><b>30 Days</b>
      |Buyer (Bill to)<br><b>Sundarvel Garments</b><br>9 Market Street, Salem 636001|Buyer's Order No.<br><b>SG-204</b>|Dated<br><b>10-Dec-24</b>
      </table><table class="wide grid last3" style="margin-top:0">
      |Sl No.|Description of Goods|HSN/SAC|Quantity|Rate|Amount
      |1|Cotton poplin 60 inch|5208|800 m|112.50|90,000.00
      |2|Linen blend|5309|250 m|240.00|60,000.00
      ||CGST 2.5%||||3,750.00
      ||SGST 2.5%||||3,750.00
      ||Total||1,050 m||<b>₹ 1,57,500.00</b>
      </table>Amount Chargeable (in words)<br><b>INR One Lakh Fifty Seven Thousand Five Hundred Only</b><p class=right>for Kaverine Textiles Pvt. Ltd.<br><br>Authorised Signatory
