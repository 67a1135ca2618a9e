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
  c: &c
    invoice_id: { type: string, description: Unique identifier printed on the invoice }
    invoice_date: { type: date }
    due_date: { type: date, description: When payment is due }
    vendor_name: { type: string, description: Name of the company sending the bill }
    customer_name: { type: string, description: Who is being billed }
    po_number: { type: string, description: "Purchase order reference, if any" }
    subtotal: { type: number }
    tax_amount: { type: number }
    total_amount: { type: money, description: Final amount to be paid }
    items:
      {
        type: array,
        items:
          {
            type: object,
            properties: { description: { type: string }, qty: { type: number }, line_total: { type: number } },
          },
      }
documents:
  - name: bookkeeping-app
    fields: *c
    truth:
      {
        invoice_id: "1038",
        invoice_date: 2025-06-17,
        due_date: 2025-07-17,
        vendor_name: Tarnwick Landscaping,
        customer_name: Bellwether Dental Group,
        po_number: null,
        subtotal: 1310,
        tax_amount: 28.8,
        total_amount: "$1,338.80",
        items:
          [
            [Weekly mowing and edging, 4, 340],
            [Cedar mulch per cubic yard, 8, 360],
            [Replace two valves and test all zones, 1, 610],
          ],
      }
    html: |
      <div><b>Tarnwick Landscaping</b><br>410 Quarry Road<br>Salem, OR 97301 US<br>+1 5035550141<br>office@tarnwick.example</div><h1 style="color:#48b;font-weight:400;margin-top:20pt">INVOICE</h1><div class=row><div><b>BILL TO</b><br>Bellwether Dental Group<br>77 Court Street<br>Salem, OR 97302</div><table class=tight style="margin:0"><style>.tight td:first-child{text-align:right;font-weight:bold}</style>
      |INVOICE #|1038
      |DATE|06/17/2025
      |DUE DATE|07/17/2025
      |TERMS|Net 30
      </table></div><hr><table class="wide dark last3">
      !DATE|ACTIVITY|DESCRIPTION|QTY|RATE|AMOUNT
      |06/02/2025|<b>Maintenance</b>|Weekly mowing and edging|4|85.00|340.00
      |06/09/2025|<b>Materials</b>|Cedar mulch per cubic yard|8|45.00|360.00T
      |06/12/2025|<b>Irrigation</b>|Replace two valves and test all zones|1|610.00|610.00
      </table><div class=row style="border-top:1pt dotted"><small>Thank you for your business and have a great day!</small><table class=last1 style="width:45%">
      |SUBTOTAL|1,310.00
      |TAX|28.80
      |TOTAL|1,338.80
      |BALANCE DUE|<b style="font-size:16pt">$1,338.80</b>
      </table></div>
  - name: payment-advice
    fields: *a
    truth:
      {
        number: INV-0562,
        date: 2025-05-21,
        seller: Kauri Ridge Joinery Limited,
        total: 3151,
        line_items:
          [
            ["Kitchen cabinet doors, painted finish, supplied to the drawings of 2 May", 14, 145, 2030],
            [Installation, 8, 80, 640],
            [Soft-close hinges, 28, 2.5, 70],
          ],
      }
    html: |
      <div class=row style="margin-top:60pt"><div style="width:42%"><h1 style="font-weight:400">TAX INVOICE</h1><div style="margin-left:40pt">Mossgiel Holdings Ltd<br>PO Box 118<br>Nelson 7040</div></div><div><b>Invoice Date</b><br>21 May 2025<p><b>Invoice Number</b><br>INV-0562<p><b>Reference</b><br>Kitchen refit<p><b>GST Number</b><br>000-111-222</div><div style="width:22%">Kauri Ridge Joinery Limited<br>9 Saw Lane<br>Richmond 7020<br>NEW ZEALAND</div></div><table class="wide lines last3"><col width=50%>
      !Description|Quantity|Unit Price|GST|Amount NZD
      |Kitchen cabinet doors, painted finish, supplied to the drawings of 2 May|14.00|145.00|15%|2,030.00
      |Installation|8.00|80.00|15%|640.00
      |Soft-close hinges|28.00|2.50|15%|70.00
      </table><table class="end last2">
      |Subtotal|2,740.00
      |TOTAL GST 15%|411.00
      |<b>TOTAL NZD</b>|<b>3,151.00</b>
      </table><b>Due Date: 20 Jun 2025</b><div class=row style="margin-top:150pt;border-top:1pt dashed;padding-top:8pt"><div><h1 style="font-weight:400">PAYMENT ADVICE</h1>To: Kauri Ridge Joinery Limited<br>9 Saw Lane<br>Richmond 7020</div><table class=tight>
      |<b>Customer</b>|Mossgiel Holdings Ltd
      |<b>Invoice Number</b>|INV-0562
      |<b>Amount Due</b>|3,151.00
      |<b>Due Date</b>|20 Jun 2025
      |<b>Amount Enclosed</b>|
      </table></div>
  - name: erp-two-line-items
    fields: *c
    truth:
      {
        invoice_id: "9004417765",
        invoice_date: 2025-01-23,
        due_date: 2025-03-09,
        vendor_name: Halvorn Industrial Corporation,
        customer_name: Pellbrook Foods Inc.,
        po_number: "4500081234",
        subtotal: 4486,
        tax_amount: 269.16,
        total_amount: "4,755.16",
        items: [[Gear motor 0.75 kW, 2, 2480], [Conveyor belt 600 mm, 40, 1540], [Bearing unit, 20, 466]],
      }
    html: |
      <style>body{font-size:8.5pt}</style><div class=row><div><h1><i>HALVORN</i></h1><small>Halvorn Industrial Corporation, 900 Foundry Ave, Toledo OH 43604</small></div><div class=box style="width:45%"><h2>Invoice</h2><table class=tight>
      |Document No.|9004417765
      |Document Date|23-JAN-2025
      |Your Purchase Order|4500081234
      |Sales Order No.|1188420
      |Delivery Note|80055123
      |Customer No.|200417
      </table>Page 1 of 1</div></div><div class=row><div><b>Bill-To Party</b><br>Pellbrook Foods Inc.<br>Accounts Payable<br>PO Box 40<br>Erie PA 16501</div><div><b>Ship-To Party</b><br>Pellbrook Plant 2<br>5 Cannery Road<br>North East PA 16428</div><div><b>Terms of payment</b><br>Net 45 days<br><b>Net due date</b><br>09-MAR-2025</div></div><table class="wide head last3">
      !Item|Material|Description|Quantity|Unit Price|Net Value
      |000010|GM-0750-B|Gear motor 0.75 kW|2 EA|1,240.00 /EA|2,480.00
      |000020|CB-600-PU|Conveyor belt 600 mm|40 FT|38.50 /FT|1,540.00
      |000030|BU-205|Bearing unit|20 EA|23.30 /EA|466.00
      </table><table class="end last2 lines" style="width:50%">
      |Items total||4,486.00
      |Sales Tax|6.000 %|269.16
      |<b>Final amount</b>|USD|<b>4,755.16</b>
      </table>
  - name: word-template
    fields: *a
    truth:
      {
        number: "100",
        date: 2025-10-14,
        seller: Quenby & Daughters Catering,
        total: 1467.5,
        line_items: [[Buffet lunch, 45, 22, 990], [Coffee service, 45, 4.5, 202.5], [Serving staff, 5, 35, 175]],
      }
    html: |
      <div class=row><div><h2>Quenby &amp; Daughters Catering</h2><i>Good food, on time</i><p>18 Orchard Street<br>Ithaca, NY 14850<br>Phone 607.555.0190 Fax 607.555.0191</div><div class=right><h1 style="color:#aaa;font-size:26pt">INVOICE</h1>INVOICE #100<br>DATE: OCTOBER 14, 2025</div></div><div class=row><div><b>TO:</b><br>Farrowgate Partners LLP<br>2 State Street<br>Ithaca, NY 14850</div><div style="width:50%"><b>FOR:</b><br>Autumn partners' meeting</div></div><table class="wide grid">
      !SALESPERSON|P.O. NUMBER|SHIPPED VIA|F.O.B. POINT|TERMS
      |Front desk|7714|Van||Due on receipt
      </table><table class="wide grid last2">
      !QUANTITY|DESCRIPTION|UNIT PRICE|TOTAL
      |45|Buffet lunch|$ 22.00|$ 990.00
      |45|Coffee service|4.50|202.50
      |5|Serving staff|35.00|175.00
      |&nbsp;|||$ -
      |&nbsp;|||$ -
      |3><div class=right>SUBTOTAL</div>|1,367.50
      |3><div class=right>SALES TAX</div>|75.00
      |3><div class=right>SHIPPING &amp; HANDLING</div>|25.00
      |3><div class=right><b>TOTAL DUE</b></div>|$ 1,467.50
      </table><p>Make all checks payable to Quenby &amp; Daughters Catering<p class=centre><b>THANK YOU FOR YOUR BUSINESS!</b>
  - name: sidebar
    fields: *a
    truth:
      {
        number: 2025-031,
        date: 2025-03-28,
        seller: Studio Oxlip,
        total: 5040,
        line_items: [[Discovery workshop, 1, 900, 900], [Interface design, 6, 450, 2700], [Prototype, 2, 300, 600]],
      }
    html: |
      <div style="display:flex;gap:24pt"><div style="width:27%;background:#eee;padding:12pt;height:600pt"><h1>Studio Oxlip</h1>3 Weavers Yard<br>Leeds LS2 7EY<br>hello@oxlip.example<p style="margin-top:40pt"><small>INVOICE NO</small><br>2025-031<p><small>ISSUED</small><br>28 March 2025<p><small>DUE</small><br>27 April 2025<p><small>CLIENT</small><br>Greywater Ferries Ltd<br>Dock House<br>Hull HU1 2AA<p><small>BANK</small><br>Sort code 00-11-22<br>Account 12345678</div><div style="flex:1"><h1 style="font-size:34pt;margin:10pt 0 70pt">Invoice.</h1><table class="wide lines last3">
      !What|Days|Day rate|Cost
      |Discovery workshop|1|£900|£900
      |Interface design|6|£450|£2,700
      |Prototype|2|£300|£600
      </table><table class="end last1">
      |Net|£4,200
      |VAT at 20%|£840
      </table><div class=right><small>TOTAL</small><h1>£5,040</h1></div></div></div>
  - name: italian
    fields: *a
    truth:
      {
        number: 57/2025,
        date: 2025-07-18,
        seller: Officine Valdrena S.r.l.,
        total: 1598.2,
        line_items:
          [[Revisione pompa idraulica, 1, 850, 850], [Guarnizioni in gomma, 20, 5, 100], [Manodopera, 8, 45, 360]],
      }
    html: |
      <div class=row><div><b style="font-size:13pt">Officine Valdrena S.r.l.</b><br>Via dei Fabbri 12<br>25100 Brescia (BS)<br>P.IVA 00011122233</div><div style="margin-top:60pt">Spett.le<br><b>Cantine Morlacco S.p.A.</b><br>Strada del Vino 3<br>37100 Verona (VR)</div></div><h3>Fattura n. 57/2025 del 18/07/2025</h3><table class="wide head last3">
      !Descrizione|U.M.|Q.tà|Prezzo|Importo|IVA
      |Revisione pompa idraulica|n.|1|€ 850,00|€ 850,00|22%
      |Guarnizioni in gomma|pz|20|€ 5,00|€ 100,00|22%
      |Manodopera|ore|8|€ 45,00|€ 360,00|22%
      </table><div class=row style="margin-top:200pt"><div><b>Modalità di pagamento</b><br>Bonifico bancario<br><b>Scadenze</b><br>31/08/2025: € 1.598,20</div><table class=last1>
      |Imponibile|€ 1.310,00
      |IVA 22%|€ 288,20
      |<b>Totale fattura</b>|<b>€ 1.598,20</b>
      </table></div>
  - name: two-line-rows
    fields: *c
    truth:
      {
        invoice_id: B7F2A9C1-0004,
        invoice_date: 2025-11-01,
        due_date: 2025-11-01,
        vendor_name: "Lumenfold, Inc.",
        customer_name: Cobblestream AB,
        po_number: null,
        subtotal: 389,
        tax_amount: null,
        total_amount: "$350.10",
        items: [["Team plan Nov 1 – Dec 1, 2025", 12, 240], ["Extra storage Nov 1 – Dec 1, 2025", 1, 149]],
      }
    html: |
      <div class=row><h1>Invoice</h1><h1 style="color:#888">Lumenfold</h1></div><table class=tight style="margin-left:-6pt">
      |<b>Invoice number</b>|<b>B7F2A9C1-0004</b>
      |Date of issue|November 1, 2025
      |Date due|November 1, 2025
      </table><div style="display:flex;gap:90pt"><div><b>Lumenfold, Inc.</b><br>55 Beacon Way<br>Austin, Texas 78701<br>United States</div><div><b>Bill to</b><br>Cobblestream AB<br>Storgatan 1<br>111 51 Stockholm<br>Sweden</div></div><h2 style="margin-top:24pt">$350.10 USD due November 1, 2025</h2><u>Pay online</u><table class="wide head last3"><col width=60%>
      !<small>Description</small>|<small>Qty</small>|<small>Unit price</small>|<small>Amount</small>
      |Team plan<br>Nov 1 – Dec 1, 2025|12|$20.00|$240.00
      |Extra storage<br>Nov 1 – Dec 1, 2025|1|$149.00|$149.00
      </table><table class="end lines last1" style="width:50%">
      |Subtotal|$389.00
      |WELCOME10 (10% off)|-$38.90
      |Total|$350.10
      |<b>Amount due</b>|<b>$350.10 USD</b>
      </table><div class=foot>B7F2A9C1-0004 · $350.10 USD due November 1, 2025</div>
  - name: garage-parts-and-labour
    fields: *a
    truth:
      {
        number: RO-55120,
        date: 2025-08-19,
        seller: Dunmarrow Auto Repair,
        total: 512.62,
        line_items:
          [
            [Front brake pads, 1, 84, 84],
            [Brake rotor, 2, 71.5, 143],
            [Replace pads and rotors, 1.8, 120, 216],
            [Brake fluid flush, 0.45, 120, 54],
          ],
      }
    html: |
      <div class=centre><h1>Dunmarrow Auto Repair</h1>1200 Route 9, Keene, NH 03431 — (603) 555-0122</div><table class="wide grid">
      |<b>Customer:</b> Ashgrove Couriers LLC|<b>Invoice #:</b> RO-55120|<b>Date:</b> 8/19/2025
      |<b>Vehicle:</b> 2019 cargo van|<b>Mileage:</b> 88,410|<b>Plate:</b> 441 0092
      </table><h3>Parts</h3><table class="wide head last3">
      !Part #|Description|Qty|Price|Total
      |BP-1414|Front brake pads|1|84.00|84.00
      |BR-2290|Brake rotor|2|71.50|143.00
      </table><h3>Labor</h3><table class="wide head last3">
      !Description|Hours|Rate|Total
      |Replace pads and rotors|1.80|120.00|216.00
      |Brake fluid flush|0.45|120.00|54.00
      </table><table class="end last1 tight">
      |Total Parts|227.00
      |Total Labor|270.00
      |Shop Supplies|15.62
      |<b>Invoice Total</b>|<b>$512.62</b>
      </table>
  - name: invoice-with-terms
    fields: *c
    truth:
      {
        invoice_id: SI-77310,
        invoice_date: 2025-09-30,
        due_date: 2025-10-30,
        vendor_name: Wexcombe Scaffolding Ltd,
        customer_name: Harlock Build Ltd,
        po_number: HB/2291,
        subtotal: 2150,
        tax_amount: 430,
        total_amount: "£2,580.00",
        items: [[Erect and dismantle tower, 1, 1550], [Weekly hire, 4, 600]],
      }
    html: |
      <div class=right><h2>Wexcombe Scaffolding Ltd</h2>Unit 4, Kiln Park, Swindon SN2 2AA</div><div class=row><div class=box style="width:40%">Harlock Build Ltd<br>10 Station Road<br>Reading<br>RG1 1AA</div><table class=grid style="margin:0">
      |Invoice No|SI-77310
      |Invoice/Tax Date|30/09/2025
      |Cust. Order No|HB/2291
      |Account Ref|HARL01
      </table></div><table class="wide head last3">
      !Quantity|Details|Unit Price|Net Amount|VAT Rate|VAT
      |1.00|Erect and dismantle tower|1,550.00|1,550.00|20.00|310.00
      |4.00|Weekly hire|150.00|600.00|20.00|120.00
      </table><div class=row style="margin-top:240pt"><div>Payment is due by 30/10/2025.</div><table class="grid last1">
      |Total Net Amount|£2,150.00
      |Carriage Net|£0.00
      |Total Tax Amount|£430.00
      |Invoice Total|£2,580.00
      </table></div><div style="break-before:page"><h3>Conditions of hire</h3><p>1. In these conditions the Company means the supplier named overleaf and the Hirer means the person who orders the equipment. These conditions apply from 1 January 2024 and replace all earlier ones.<p>2. The Hirer shall pay interest at 4% above base rate on any sum that is overdue, and a fixed charge of £40.00 for each reminder that the Company sends under the Late Payment of Commercial Debts Act.<p>3. The total liability of the Company under any contract shall not exceed £50,000, and the Company shall not be liable for any loss of profit, however it may arise.</div>
  - name: vendor-setup
    fields:
      {
        legal_name: { type: string, description: Registered name of the business },
        trading_name: { type: string, description: Doing-business-as name },
        tax_id: { type: string },
        entity_type: { type: enum, labels: [Corporation, Partnership, LLC, Sole proprietor] },
        contact_email: { type: string },
        bank_name: { type: string },
        routing_number: { type: string },
        account_number: { type: string },
        accepts_cards: { type: boolean, description: Whether the vendor takes credit cards },
        fax: { type: string },
        date_signed: { type: date },
      }
    truth:
      {
        legal_name: Nettlecombe Print Works LLC,
        trading_name: Nettle Press,
        tax_id: 00-1234567,
        entity_type: LLC,
        contact_email: accounts@nettlepress.example,
        bank_name: First Tidewater Bank,
        routing_number: "000111222",
        account_number: "99001234",
        accepts_cards: false,
        fax: null,
        date_signed: 2025-04-22,
      }
    html: |
      <style>u{display:inline-block;text-decoration:none;border-bottom:.6pt solid;min-width:150pt;padding-left:6pt;font-family:monospace}h3{background:#ddd;margin-top:12pt}</style><h1 class=centre>New Vendor Setup Form</h1><p>Complete every section and return this form to Accounts Payable. Payments cannot be made until it has been received and checked.<h3>Section A: Business</h3><p>Legal Business Name <u>Nettlecombe Print Works LLC</u><p>DBA (if different) <u>Nettle Press</u> Federal Tax ID (EIN) <u style="min-width:80pt">00-1234567</u><p>Type of entity: ☐ Corporation ☐ Partnership ☒ LLC ☐ Sole proprietor<p>Phone <u>757-555-0188</u> Fax <u>&nbsp;</u><p>E-mail <u>accounts@nettlepress.example</u><h3>Section B: Payment</h3><p>Name of Bank <u>First Tidewater Bank</u><p>ABA Routing # <u>000111222</u> Account # <u>99001234</u><p>Do you accept credit cards? ☐ Yes ☒ No<p style="margin-top:30pt">Signature <u>&nbsp;</u> Date <u>04/22/2025</u>
  - name: captions-under-lines
    fields:
      {
        organization: { type: string },
        event_name: { type: string },
        event_date: { type: date },
        attendance: { type: integer, description: Expected number of attendees },
        phone: { type: string },
        city: { type: string },
        zip: { type: string },
        alcohol_served: { type: boolean },
      }
    truth:
      {
        organization: Riverbend Rowing Club,
        event_name: Spring Regatta,
        event_date: 2026-05-16,
        attendance: 350,
        phone: (319) 555-0107,
        city: Dubuque,
        zip: "52001",
        alcohol_served: true,
      }
    html: |
      <style>.f{flex:1}.f div{border-bottom:.7pt solid;font-size:11pt}</style><h2>Park Use Permit Application</h2><div class=row><div class=f><div>Riverbend Rowing Club</div><small>Name of organization</small></div><div class=f><div>(319) 555-0107</div><small>Phone</small></div></div><div class=row><div class=f><div>6 Levee Road</div><small>Street address</small></div><div class=f><div>Dubuque</div><small>City</small></div><div class=f><div>IA</div><small>State</small></div><div class=f><div>52001</div><small>ZIP</small></div></div><div class=row><div class=f><div>Spring Regatta</div><small>Name of event</small></div><div class=f><div>May 16, 2026</div><small>Date of event</small></div><div class=f><div>350</div><small>Expected attendance</small></div></div><p>Will alcohol be served? ☒ Yes ☐ No<p>Will sound be amplified? ☐ Yes ☒ No
  - name: bill-of-lading
    fields:
      {
        bol_number: { type: string, description: Bill of lading number },
        ship_date: { type: date },
        shipper: { type: party },
        consignee: { type: party },
        carrier: { type: string },
        trailer_number: { type: string },
        total_weight: { type: number },
        freight_terms: { type: enum, labels: [Prepaid, Collect, Third party] },
        goods:
          {
            type: array,
            items:
              {
                type: object,
                properties: { description: { type: string }, pallets: { type: integer }, weight: { type: number } },
              },
          },
      }
    truth:
      {
        bol_number: "0048812",
        ship_date: 2025-02-26,
        shipper: Ostrander Mills Inc.,
        consignee: Yarrow Bakeries LLC,
        carrier: Plainsway Freight,
        trailer_number: T-5531,
        total_weight: 21400,
        freight_terms: Collect,
        goods: [["Bread flour, 50 lb bags", 8, 16400], [Rye flour, 2, 4000], [Bran, 1, 1000]],
      }
    html: |
      <table class="wide grid"><tr><td>Date: 02/26/2025<td><h2>BILL OF LADING</h2><tr><td style="width:50%"><b>SHIP FROM</b><br>Ostrander Mills Inc.<br>1 Elevator Road<br>Salina, KS 67401<td>Bill of Lading Number: 0048812<tr><td><b>SHIP TO</b><br>Yarrow Bakeries LLC<br>88 Oven Street<br>Tulsa, OK 74103<td>Carrier Name: Plainsway Freight<br>Trailer number: T-5531<br>Seal number(s): 771204<tr><td>Special instructions: Keep dry<td>Freight Charge Terms:<br>Prepaid ☐ Collect ☒ Third party ☐</table><table class="wide grid">
      !Pallets|Packages|Weight (lb)|Commodity description|Class
      |8|328|16,400|Bread flour, 50 lb bags|50
      |2|80|4,000|Rye flour|50
      |1|40|1,000|Bran|70
      |<b>11</b>|<b>448</b>|<b>21,400</b>|<b>GRAND TOTAL</b>|
      </table>
  - name: lab-report
    fields:
      {
        sample_id: { type: string },
        client: { type: string },
        date_collected: { type: date },
        date_reported: { type: date },
        laboratory: { type: string, description: The laboratory that issued the report },
        ph: { type: number },
        results:
          {
            type: array,
            items:
              {
                type: object,
                properties: { analyte: { type: string }, result: { type: string }, unit: { type: string } },
              },
          },
      }
    truth:
      {
        sample_id: W25-01877,
        client: Town of Eldermoor,
        date_collected: 2025-03-17,
        date_reported: 2025-03-24,
        laboratory: Clearfork Analytical Laboratories,
        ph: 7.4,
        results:
          [
            [Nitrate as N, "2.1", mg/L],
            [Lead, "<0.001", mg/L],
            [Total hardness, "142", mg/L],
            [pH, "7.4", SU],
            [Total coliform, Absent, per 100 mL],
          ],
      }
    html: |
      <h2>Clearfork Analytical Laboratories</h2>30 Spring Street, Roanoke, VA 24011<h3 class=centre style="margin-top:16pt">Certificate of Analysis</h3><table class="wide tight">
      |<b>Client</b>|Town of Eldermoor|<b>Collected</b>|03/17/2025 08:40
      |<b>Sample ID</b>|W25-01877|<b>Received</b>|03/18/2025 10:05
      |<b>Matrix</b>|Drinking water|<b>Reported</b>|03/24/2025
      </table><table class="wide head">
      !Parameter|Result|Units|Limit|Method
      |Nitrate as N|2.1|mg/L|10|EPA 300.0
      |Lead|&lt;0.001|mg/L|0.015|EPA 200.8
      |Total hardness|142|mg/L||SM 2340B
      |pH|7.4|SU|6.5-8.5|SM 4500
      |Total coliform|Absent|per 100 mL|Absent|SM 9223B
      </table>
  - name: phone-bill
    fields:
      {
        provider: { type: party },
        account_number: { type: string },
        bill_date: { type: date },
        amount_due: { type: number },
        due_date: { type: date },
        previous_balance: { type: number },
        period_start: { type: date },
        period_end: { type: date },
        late_fee: { type: number },
      }
    truth:
      {
        provider: Corvid Mobile,
        account_number: 7781-2209-04,
        bill_date: 2025-07-16,
        amount_due: 142.37,
        due_date: 2025-08-08,
        previous_balance: 138.9,
        period_start: 2025-06-16,
        period_end: 2025-07-15,
        late_fee: null,
      }
    html: |
      <div class=row><h1 style="color:#a25">Corvid Mobile</h1><table style="margin:0">
      |<small>Bill date</small><br>Jul 16, 2025|<small>Account</small><br>7781-2209-04|<small>Page</small><br>1 of 1
      </table></div>HOLLIN TREE SURGEONS LLC<br>4 ASH LANE<br>AKRON OH 44308<div class=row><div style="width:55%"><h2>Your bill at a glance</h2>Service period: Jun 16 - Jul 15, 2025<table class="wide lines last1">
      |Previous balance|$138.90
      |Payment received Jul 2 - thank you|-$138.90
      |Plans|$120.00
      |Taxes and fees|$22.37
      </table></div><div class=box style="width:30%;text-align:center">Total due<h1>$142.37</h1>Please pay by<br><b>Aug 8, 2025</b></div></div>
  - name: plain-text-bill
    fields: *a
    truth:
      {
        number: "0219",
        date: 2025-12-02,
        seller: Marlpit Tutoring,
        total: 395,
        line_items: [[Algebra lessons, 6, 55, 330], [Practice exam marking, 2, 32.5, 65]],
      }
    html: |
      <body style="font:12pt serif"><p><b>Marlpit Tutoring</b><br>14 College Row, Amherst, MA 01002<p>Invoice 0219<br>2 December 2025<p>For: Thistledown Academy<p>Algebra lessons: 6 hours @ $55.00 = $330.00<br>Practice exam marking: 2 x $32.50 = $65.00<p><b>Total owed: $395.00</b><p>Please pay within 14 days by check or bank transfer.
  - name: commercial-export
    fields:
      {
        invoice_number: { type: string },
        invoice_date: { type: date },
        exporter: { type: party },
        consignee: { type: party },
        country_of_origin: { type: place },
        incoterms: { type: string },
        currency: { type: string },
        total_value: { type: number },
        goods:
          {
            type: array,
            items:
              {
                type: object,
                properties:
                  {
                    description: { type: string },
                    hs_code: { type: string },
                    quantity: { type: integer },
                    value: { type: number, description: Total value of the line },
                  },
              },
          },
      }
    truth:
      {
        invoice_number: HX-250914,
        invoice_date: 2025-09-14,
        exporter: "Hanxiu Lighting Co., Ltd.",
        consignee: Brightmere Imports B.V.,
        country_of_origin: China,
        incoterms: FOB Ningbo,
        currency: USD,
        total_value: 18900,
        goods: [[LED panel 600x600, "9405.11", 1200, 13800], [LED driver 40 W, "8504.40", 1500, 5100]],
      }
    html: |
      <h1 class=centre>COMMERCIAL INVOICE</h1><table class="wide grid"><tr><td rowspan=2 style="width:50%"><small>1. Shipper/Exporter</small><br>Hanxiu Lighting Co., Ltd.<br>8 Harbour Road, Ningbo<td><small>4. Invoice No. and Date</small><br>HX-250914 &nbsp; &nbsp; SEP. 14, 2025<tr><td><small>5. Country of Origin</small><br>China<tr><td><small>2. Consignee</small><br>Brightmere Imports B.V.<br>Kade 5, Rotterdam<td><small>6. Terms of Delivery (Incoterms)</small><br>FOB Ningbo<tr><td><small>3. Notify Party</small><br>Same as consignee<td><small>7. Port of Discharge</small><br>Rotterdam</table><table class="wide grid last3">
      !Marks|Description of Goods|HS Code|Q'ty<br>(PCS)|Unit Price<br>(USD)|Amount<br>(USD)
      |N/M|LED panel 600x600|9405.11|1,200|11.50|13,800.00
      ||LED driver 40 W|8504.40|1,500|3.40|5,100.00
      |3>TOTAL|2,700||18,900.00
      </table>SAY US DOLLARS EIGHTEEN THOUSAND NINE HUNDRED ONLY
