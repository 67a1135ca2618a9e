# Model-written contracts with fictional parties. An answer of "-" is none.
- text: |
    MANAGED HOSTING AGREEMENT
    Tidewell Publishing Company ("Tidewell") engages Stratos Datacenters, Inc. ("Stratos") to run its servers. This Agreement takes effect on October 1, 2022 and has an initial term of eighteen (18) months. Backups are kept for 30 days. Tidewell shall pay $3,400 monthly. Either party may terminate with 60 days written notice.
  answers:
    provider_name party Legal name of the party that provides the hosting.: Stratos Datacenters
    customer_name party Legal name of the customer.: Tidewell Publishing Company
    effective_date date The day on which the agreement takes effect.: 2022-10-01
    term_length duration The initial term in digits, such as 24 months, or the event that ends it, such as until the license ends.: 18 months
    hosting_fee string: $3,400
    backup_retention_days integer: 30
    termination_notice string: 60 days
    governing_law string: "-"
- text: |
    Hosting Services Agreement
    Made this 9th day of April, 2016, between Gannet Web Services Limited, a company registered in Scotland (the "Supplier"), and The Larkspur Hotel Group plc (the "Customer").
    The Supplier shall host the booking system. The agreement shall continue for a period of five years. Scots law governs it.
  answers:
    provider_name party Legal name of the party that provides the hosting.: Gannet Web Services
    customer_name party Legal name of the customer.: The Larkspur Hotel Group|Larkspur Hotel Group
    effective_date date The day on which the agreement takes effect.: 2016-04-09
    term_length duration The initial term in digits, such as 24 months, or the event that ends it, such as until the license ends.: 5 years
    legal_system string The governing law: Scotland
- text: |
    Consulting Agreement
    Company: Evergrove Timber Corp.
    Consultant: Nadia Brennholt
    Start date: May 2, 2023
    The Consultant will review the Company's supply chain. The Company will pay the Consultant $1,100 per day. Travel is reimbursed at $0.65 per mile.
  answers:
    company_name party Legal name of the company that hires the consultant.: Evergrove Timber Corp
    consultant_name party Legal name of the consultant, a person or a firm.: Nadia Brennholt
    compensation_amount money The consultant's fee with its currency and period, such as $200/hour or $9,000/month.: $1,100/day
    effective_date date The day on which the agreement takes effect.: 2023-05-02
    mileage_rate money: $0.65
    end_date date: "-"
- text: |
    ADVISORY SERVICES AGREEMENT
    As of December 1, 2020, Pellucid Strategy Group LLC will advise Marlowe Devices, Inc. on its entry into Japan. In return Marlowe will pay a fixed fee of Twelve Thousand Dollars ($12,000) per month. Pellucid must carry insurance of $1,000,000.
  answers:
    company_name party Legal name of the company that hires the consultant.: Marlowe Devices
    consultant_name party Legal name of the consultant, a person or a firm.: Pellucid Strategy Group
    compensation_amount money The consultant's fee with its currency and period, such as $200/hour or $9,000/month.: $12,000/month
    effective_date date The day on which the agreement takes effect.: 2020-12-01
    required_insurance number: 1000000
- text: |
    Affiliate Program Agreement
    This agreement is entered into by Sorrel Kitchenware Ltd. (the "Company") and Two Spoons Blog LLC (the "Affiliate") on August 20, 2021.
    The Affiliate earns a commission of 8% of gross revenue on every qualifying order. Cookies last 30 days. The Company pays commissions quarterly by bank transfer. Overdue sums bear interest of 1% per month.
  answers:
    party_1_name party Legal name of the first party, not a role such as Affiliate or Company.: Sorrel Kitchenware
    party_2_name party Legal name of the second party, not a role such as Affiliate or Company.: Two Spoons Blog
    commission_rate money The main commission or revenue share, such as 20% of net sales or $40 per referral.: 8% of gross revenue
    payment_frequency string How often or how soon commissions are paid, such as monthly, quarterly or net 30.: quarterly
    cookie_window string How long cookies last: 30 days
    signed date: 2021-08-20
- text: |
    RESELLER AGREEMENT
    Bramblewood Software Inc. and Ionic Channel Partners agree as follows. Ionic may resell Bramblewood's products and keeps a revenue share of twenty-five percent (25%). Amounts are payable net 30.
  answers:
    party_1_name party Legal name of the first party, not a role such as Affiliate or Company.: Bramblewood Software
    party_2_name party Legal name of the second party, not a role such as Affiliate or Company.: Ionic Channel Partners
    commission_rate money The main commission or revenue share, such as 20% of net sales or $40 per referral.: 25%
    payment_frequency string How often or how soon commissions are paid, such as monthly, quarterly or net 30.: net 30
    territory place: "-"
- text: |
    Joint Marketing Agreement
    This Agreement is dated February 27, 2017 and is between Halcyon Audio, Inc., a California corporation, and Norrland Retail AB, a Swedish company.
    Norrland will advertise and promote Halcyon's speakers throughout Europe. The laws of California apply.
  answers:
    party_1_name party Legal name of the first party.: Halcyon Audio
    party_2_name party Legal name of the second party.: Norrland Retail AB
    effective_date date The day on which the agreement takes effect.: 2017-02-27
    territory place The territory covered, as a place name. Empty where none is named or it is left to an exhibit.: Europe
    governing_state string: California
- text: |
    PROMOTION AGREEMENT
    Made between Cinder Coffee Roasters LLC of Portland, Oregon and Wavecrest Events Inc. of Miami, Florida, effective as of 03/15/2024. Wavecrest will promote Cinder's coffee in the territory described in Exhibit A. Oregon law governs.
  answers:
    party_1_name party Legal name of the first party.: Cinder Coffee Roasters
    party_2_name party Legal name of the second party.: Wavecrest Events
    effective_date date The day on which the agreement takes effect.: 2024-03-15
    territory place The territory covered, as a place name. Empty where none is named or it is left to an exhibit.: "-"
- text: |
    Three-Party Escrow Agreement
    The parties are Fenwick Logic Corporation (the "Licensor"), Ashgrove Health Network (the "Licensee") and Keystone Deposit Co. (the "Agent").
    The Licensor will deliver to the Agent the source code for the software known as ChartKeeper. The Agent will release the deposit within ten business days of a release event.
  answers:
    owner_name party Legal name of the owner, depositor or developer of the materials.: Fenwick Logic Corporation
    licensee_name party Legal name of the licensee or beneficiary.: Ashgrove Health Network
    escrow_agent_name party Legal name of the escrow agent.: Keystone Deposit Co
    software_name string Name of the software or materials held in escrow.: ChartKeeper
    release_time duration: 10 business days
- text: |
    Office Lease
    Landlord: Granary Square Properties LP
    Tenant: Mosswood Architects PLLC
    The Landlord lets Suite 300, of 2,400 square feet, for five (5) years commencing March 1, 2022. Base rent is $7,200 a month and rises by 3% each year. The Tenant has paid $14,400 as a deposit. The Tenant may not sublet. Four parking spaces are included.
  answers:
    lessor string: Granary Square Properties
    lessee string: Mosswood Architects
    sqft integer Floor area in square feet: 2400
    lease_term string: 5 years
    commencement date: 2022-03-01
    rent_per_month number: 7200
    escalation string Annual rent increase: 3%
    security_deposit number: 14400
    sublease_allowed boolean: "false"
    parking_spots integer: 4
    guarantor string: "-"
- text: |
    EMPLOYMENT CONTRACT
    Rookery Games Ltd employs Samira Oyelaran as Lead Designer from 6 September 2021. Her salary is £58,000 per annum. She works 37.5 hours a week and has 25 days of holiday. The first three months are probationary. After that, either side must give eight weeks' notice. She may not work for a competitor for six months after leaving.
  answers:
    employerName string: Rookery Games Ltd
    employeeName string: Samira Oyelaran
    jobTitle string: Lead Designer
    hireDate date The first day of employment: 2021-09-06
    pay string Annual salary: £58,000
    weeklyHours number: 37.5
    holidayDays integer: 25
    probation string: 3 months
    noticePeriod duration: 8 weeks
    nonCompete duration: 6 months
    bonus money: "-"
- text: |
    Confidentiality Agreement
    Ostler Pharma Inc. (the "Disclosing Party") will share trial data with Benedikt Sauer (the "Receiving Party"). This Agreement is effective January 18, 2019 and expires three years later. Materials must be returned within 14 days of a request. The laws of the Commonwealth of Massachusetts govern this Agreement, and the courts of Boston have jurisdiction.
  answers:
    discloser string: Ostler Pharma
    recipient string: Benedikt Sauer
    date date: 2019-01-18
    nda_length string How long the NDA lasts: 3 years
    return_period duration: 14 days
    governing_law string: Massachusetts
    court string Where disputes are heard: Boston
    penalty money: "-"
- text: |
    Vehicle Sale Agreement
    On June 30, 2022, Teodor Lindqvist agrees to sell a delivery van to Harbor Light Bakery LLC for $18,750. The buyer has paid $2,000 down, and the balance of $16,750 is due on July 15, 2022. The van has run 64,200 miles. It is sold without warranty.
  answers:
    seller_name string: Teodor Lindqvist
    buyer_name string: Harbor Light Bakery
    sale_price number: 18750
    down_payment money: $2,000
    balance_due_date date: 2022-07-15
    date_of_sale date: 2022-06-30
    odometer integer: 64200
    has_warranty boolean: "false"
- text: |
    SaaS Subscription Order
    Plover Metrics, Inc. provides its Skylark Analytics platform to Dunlin Insurance Group for 250 users. The subscription begins on 2024-02-01 and expires on 2026-01-31. The annual subscription fee is USD 48,000, billed annually in advance. There is a one-time onboarding fee of USD 5,000. The subscription does not renew automatically. Total liability is capped at USD 96,000. Send notices to contracts@plover.example.
  answers:
    vendor string: Plover Metrics
    subscriber string: Dunlin Insurance Group
    product string Name of the product: Skylark Analytics
    seats integer Licensed users: 250
    start string Start date: 2024-02-01
    expiry string: 2026-01-31
    acv number Annual fee: 48000
    setup_cost money: USD 5,000
    billing monthly/quarterly/annually: annually
    auto_renew boolean: "false"
    liability_cap string: USD 96,000
    contact_email string: contracts@plover.example
- text: |
    Loan Agreement
    Westmarch Capital LLC agrees to lend Fiddlehead Farms, Inc. the sum of $400,000 on November 3, 2017. The loan bears interest at 8.5% and must be repaid in full by November 3, 2022. It is secured by the borrower's equipment. Ingrid Solheim guarantees the loan. Vermont law governs.
  answers:
    creditor party: Westmarch Capital
    debtor party: Fiddlehead Farms
    guarantor party: Ingrid Solheim
    principal_amount money: $400,000
    apr number: 8.5
    repayment_date date: 2022-11-03
    is_secured boolean: "true"
    state string The state whose law applies: Vermont
    late_fee money: "-"
- text: |
    Sponsorship Agreement
    Kittiwake Beverages Co. (the "Sponsor") will pay Riverbend Marathon Association (the "Organizer") $35,000 to sponsor the race held in Austin, Texas on April 14, 2024. This agreement was signed on December 5, 2023. The Sponsor receives 40 free entries. The sponsorship is exclusive.
  answers:
    sponsor string: Kittiwake Beverages
    organiser string: Riverbend Marathon Association
    sponsorship_fee number: 35000
    event_location string: Austin
    event_date date: 2024-04-14
    signature_date date: 2023-12-05
    free_entries integer: 40
    exclusive boolean: "true"
    renewal_term duration: "-"
