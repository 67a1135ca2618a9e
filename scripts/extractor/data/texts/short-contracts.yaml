# Model-written contracts with fictional parties. An answer of "-" is none.
- text: |
    HOSTING AGREEMENT
    This Hosting Agreement is entered into as of March 1, 2024 by and between Northgale Cloud LLC ("Provider") and Pinecone Retail Inc. ("Customer").
    1. Services. Provider will host Customer's website and keep it available 99.9% of the time.
    2. Term. This Agreement lasts for 24 months from the date above.
    3. Fees. Customer will pay $1,200 per month within 30 days of invoice.
    4. Law. Texas law applies.
  answers:
    provider_name party Legal name of the party that provides the hosting.: Northgale Cloud LLC
    customer_name party Legal name of the customer.: Pinecone Retail Inc
    effective_date date The day on which the agreement takes effect.: 2024-03-01
    term_length duration The initial term in digits, such as 24 months, or the event that ends it, such as until the license ends.: 24 months
    monthly_fee number: 1200
    governing_law string: Texas
    sla string Guaranteed uptime: 99.9%
    net_days integer Days allowed for payment: 30
    notice_period duration: "-"
- text: |
    Website Hosting Contract
    Date: 14 February 2023
    Host: Kestrel Servers Ltd
    Client: Juniper Dental Practice
    Kestrel Servers Ltd agrees to host the website of Juniper Dental Practice for three years. The charge is £45 a month. Either side can cancel by giving one month's notice.
  answers:
    provider_name party Legal name of the party that provides the hosting.: Kestrel Servers Ltd
    customer_name party Legal name of the customer.: Juniper Dental Practice
    effective_date date The day on which the agreement takes effect.: 2023-02-14
    term_length duration The initial term in digits, such as 24 months, or the event that ends it, such as until the license ends.: 3 years
    price string What it costs: £45
    cancellation_notice string: 1 month
    governing_law place: "-"
- text: |
    CONSULTING AGREEMENT
    Brightwater Foods Corporation hires Priya Raman as an independent consultant, starting on September 9, 2022. Ms. Raman will advise on food safety. Brightwater will pay her $175 per hour and reimburse expenses up to $500 per month. The agreement ends on March 31, 2023. It is governed by the laws of Illinois.
  answers:
    company_name party Legal name of the company that hires the consultant.: Brightwater Foods Corporation
    consultant_name party Legal name of the consultant, a person or a firm.: Priya Raman
    compensation_amount money The consultant's fee with its currency and period, such as $200/hour or $9,000/month.: $175/hour
    effective_date date The day on which the agreement takes effect.: 2022-09-09
    end_date date: 2023-03-31
    expense_cap money: $500
    law string Which state's law governs: Illinois
- text: |
    Independent Contractor Agreement
    This agreement, dated January 5, 2021, is between Dr. Elias Moorcroft, an individual (the "Contractor"), and Vantry Biologics, Inc. (the "Client").
    The Client shall pay the Contractor a monthly retainer of $6,500. A signing fee of $2,000 is payable on execution.
    The engagement begins on February 1, 2021 and continues for six (6) months.
  answers:
    company_name party Legal name of the company that hires the consultant.: Vantry Biologics
    consultant_name party Legal name of the consultant, a person or a firm.: Dr. Elias Moorcroft|Elias Moorcroft
    compensation_amount money The consultant's fee with its currency and period, such as $200/hour or $9,000/month.: $6,500/month
    effective_date date The day on which the agreement takes effect.: 2021-02-01
    signed_on date: 2021-01-05
    duration string: 6 months
- text: |
    AFFILIATE AGREEMENT
    This Affiliate Agreement is made between Lumen Outfitters, Inc. ("Merchant") and Trailhead Media LLC ("Affiliate").
    Affiliate will place links to Merchant's store. Customers who use the link get a 5% discount. Merchant will pay Affiliate 15% of net sales from referred customers. Payments are made monthly, once the balance reaches $50.
  answers:
    party_1_name party Legal name of the first party, not a role such as Affiliate or Company.: Lumen Outfitters
    party_2_name party Legal name of the second party, not a role such as Affiliate or Company.: Trailhead Media LLC
    commission_rate money The main commission or revenue share, such as 20% of net sales or $40 per referral.: 15% of net sales
    payment_frequency string How often or how soon commissions are paid, such as monthly, quarterly or net 30.: monthly
    payout_threshold money Minimum balance before a payment is made: $50
    effective_date date: "-"
- text: |
    Referral Partner Terms
    Parties: Oakhaven Insurance Services and Marisol Teague.
    For each new customer that Marisol Teague refers, Oakhaven Insurance Services pays a commission of $40. Commissions are paid within 45 days after the end of each quarter.
  answers:
    party_1_name party Legal name of the first party, not a role such as Affiliate or Company.: Oakhaven Insurance Services
    party_2_name party Legal name of the second party, not a role such as Affiliate or Company.: Marisol Teague
    commission_rate money The main commission or revenue share, such as 20% of net sales or $40 per referral.: $40
    payment_frequency string How often or how soon commissions are paid, such as monthly, quarterly or net 30.: quarterly|within 45
- text: |
    MARKETING AGREEMENT
    Effective June 15, 2020, Solace Skincare GmbH, of Munich, Germany, appoints Redfern Brands Pty Ltd to market its products in Australia and New Zealand. This Agreement is governed by German law.
  answers:
    party_1_name party Legal name of the first party.: Solace Skincare GmbH
    party_2_name party Legal name of the second party.: Redfern Brands Pty Ltd
    effective_date date The day on which the agreement takes effect.: 2020-06-15
    territory place The territory covered, as a place name. Empty where none is named or it is left to an exhibit.: Australia, New Zealand
    governing_law place: Germany
- text: |
    Marketing Services Agreement
    Between: Copperline Tools Co. and Fable & Finch Advertising
    Effective Date: 2022-11-01
    Territory: Pacific Northwest
    Fable & Finch Advertising will promote the products of Copperline Tools Co. for a budget of $80,000. The laws of Washington govern.
  answers:
    party_1_name party Legal name of the first party.: Copperline Tools Co
    party_2_name party Legal name of the second party.: Fable & Finch Advertising
    effective_date date The day on which the agreement takes effect.: 2022-11-01
    territory place The territory covered, as a place name. Empty where none is named or it is left to an exhibit.: Pacific Northwest
    budget number: 80000
- text: |
    SOFTWARE ESCROW AGREEMENT
    This Escrow Agreement is made on April 3, 2019 among Quartzline Software, Inc. ("Depositor"), Meridale Savings Bank ("Beneficiary") and Ironvault Escrow Services LLC ("Escrow Agent").
    Depositor shall deposit with Escrow Agent the source code of LedgerPro 5 (the "Software"). Escrow Agent shall release it to Beneficiary if Depositor becomes bankrupt. The annual fee is $1,500.
  answers:
    owner_name party Legal name of the owner, depositor or developer of the materials.: Quartzline Software
    licensee_name party Legal name of the licensee or beneficiary.: Meridale Savings Bank
    escrow_agent_name party Legal name of the escrow agent.: Ironvault Escrow Services
    software_name string Name of the software or materials held in escrow.: LedgerPro
    annual_fee money: $1,500
- text: |
    Source Code Escrow
    Halden Systems AB has licensed its RouteMaster software to Corrigan Haulage Ltd. Safekeep Trust Company will hold the source code as escrow agent, and will hand it to Corrigan Haulage Ltd if Halden Systems AB stops supporting it.
  answers:
    owner_name party Legal name of the owner, depositor or developer of the materials.: Halden Systems AB
    licensee_name party Legal name of the licensee or beneficiary.: Corrigan Haulage Ltd
    escrow_agent_name party Legal name of the escrow agent.: Safekeep Trust Company
    software_name string Name of the software or materials held in escrow.: RouteMaster
- text: |
    RESIDENTIAL LEASE
    Gwen Abara (the "Landlord") leases to Felix Strand (the "Tenant") the apartment at 48 Birch Lane, Madison, WI 53703.
    The lease starts on August 1, 2023 and ends on July 31, 2024. Rent is $1,450 per month, due on the first of the month. Tenant pays a security deposit of $2,900. A late charge of $75 applies after 5 days. Pets are not allowed. The apartment is furnished.
  answers:
    owner string Name of the landlord: Gwen Abara
    renter string: Felix Strand
    address string Address of the rented property: 48 Birch Lane
    lease_start date: 2023-08-01
    lease_end date: 2024-07-31
    monthlyRent number: 1450
    deposit string: $2,900
    late_fee money: $75
    pets_permitted boolean: "false"
    furnished boolean: "true"
    parking_fee money: "-"
- text: |
    Offer of Employment
    October 12, 2021
    Dear Jonah Whitlock,
    We are pleased to offer you the position of Senior Data Analyst at Tessellate Labs, Inc., starting November 8, 2021. You will report to Hana Ibarra and work in Denver, Colorado. Your base salary will be $112,000 per year, with a target bonus of 10%. You will receive 20 days of paid vacation. Please reply by October 19, 2021.
  answers:
    candidate string: Jonah Whitlock
    company string: Tessellate Labs
    role string Job title: Senior Data Analyst
    start date First day of work: 2021-11-08
    offer_date date: 2021-10-12
    offer_expires date Deadline to accept: 2021-10-19
    annual_salary number: 112000
    bonus_pct number: 10
    pto_days integer: 20
    reports_to string The manager: Hana Ibarra
    office string City of work: Denver
    equity string Stock options granted: "-"
- text: |
    MUTUAL NON-DISCLOSURE AGREEMENT
    Arbor Analytics Ltd and Penhallow Marine Limited agree to keep each other's information secret. This agreement starts on 3 July 2022 and remains in force for two years. Confidentiality obligations continue for five years after it ends. It is governed by the laws of England and Wales.
  answers:
    first_party string: Arbor Analytics Ltd
    second_party string: Penhallow Marine Limited
    effective date: 2022-07-03
    term duration How long the agreement stays in force.: 2 years
    survival_period duration How long confidentiality lasts after termination: 5 years
    jurisdiction place: England
    is_mutual boolean: "true"
- text: |
    SUPPLY AGREEMENT
    Dated: May 6, 2018
    Seller: Dunmore Steel Works, Inc.
    Buyer: Alcott Bicycles LLC
    Seller will deliver 5,000 frames to Buyer at $62.50 each, for a total of $312,500. Delivery is due by September 30, 2018, FOB Toledo, Ohio. Payment terms are net 45. Seller warrants the frames for 18 months. Seller's liability shall not exceed $500,000.
  answers:
    vendor party: Dunmore Steel Works
    purchaser party: Alcott Bicycles LLC
    contract_date date: 2018-05-06
    qty integer Number of frames ordered: 5000
    price_each number: 62.5
    total_contract_value money: $312,500
    ship_by date: 2018-09-30
    payment_terms string: net 45
    warranty string Length of the warranty: 18 months
    liability_limit number: 500000
    auto_renewal boolean: "-"
- text: |
    Master Services Agreement
    This Master Services Agreement ("Agreement") is effective 1 January 2025 between Verdigris Consulting B.V. ("Verdigris") and Hollis Paper Mills plc ("Hollis").
    Verdigris will provide accounting services to Hollis. Hollis will pay EUR 14,000 per quarter.
    The Agreement has an initial term of 36 months and renews automatically for 12 months at a time, unless either party gives 90 days' notice. Disputes are settled by arbitration in Amsterdam under Dutch law.
  answers:
    service_provider string: Verdigris Consulting
    client string: Hollis Paper Mills
    StartDate string: 2025-01-01
    initial_term_months integer: 36
    renewal string Length of each renewal: 12 months
    notice_days integer: 90
    renews_automatically boolean: "true"
    fee money: EUR 14,000
    currency string: EUR
    applicable_law string: Netherlands
    arbitration_city string: Amsterdam
- text: |
    PROMISSORY NOTE
    For value received, Callum Reyes promises to pay Thistledown Credit Union $25,000 with interest at 6.25% per annum. The note is dated March 15, 2020 and is payable in 60 monthly installments of $486.23. The last is due on March 15, 2025. Borrower may prepay without penalty.
  answers:
    borrower_name string: Callum Reyes
    lender_name string: Thistledown Credit Union
    amount number The amount borrowed: 25000
    rate number Annual interest rate in percent: 6.25
    monthly_payment number: 486.23
    num_payments integer: 60
    maturity_date date: 2025-03-15
    note_date date: 2020-03-15
    can_prepay boolean: "true"
    collateral string: "-"
- text: |
    Trademark License
    Wrenfield Apparel S.p.A. grants Okafor Eyewear Inc. an exclusive license to use the WRENFIELD mark on sunglasses in the United States. Okafor pays a royalty of 7% of net sales, with a minimum of $100,000 a year. The license runs from January 1, 2019 to December 31, 2023. New York law governs.
  answers:
    licensor string: Wrenfield Apparel
    licensee string: Okafor Eyewear
    royalty string: 7%
    minimum_royalty money: $100,000
    region string Where the license applies: United States
    valid_from date: 2019-01-01
    valid_until date: 2023-12-31
    exclusivity exclusive/non-exclusive: exclusive
    choice_of_law string: New York
- text: |
    HOSTING AGREEMENT
    This agreement is between Acorn Hosting Inc. and Bluebell Florists LLC. It is effective on July 4, 2019. The term is 12 months.
  answers:
    provider_name party Legal name of the party that provides the hosting.: Acorn Hosting Inc
    customer_name party Legal name of the customer.: Bluebell Florists LLC
    effective_date date The day on which the agreement takes effect.: 2019-07-04
    term_length duration The initial term in digits, such as 24 months, or the event that ends it, such as until the license ends.: 12 months
    fee money: "-"
