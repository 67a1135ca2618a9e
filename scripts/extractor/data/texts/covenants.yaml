# Model-written documents with fictional parties. An answer of "-" is none.
- text: |
    INVENTION AND SECRECY AGREEMENT
    As a condition of my work for Thornapple Devices, Inc., a Delaware corporation (the "Company"), I promise the following.
    1. I will hand over to the Company every invention that I make. The Company's Code of Conduct applies to me.
    2. While I am employed and for a period of one (1) year following the termination of my employment (the "Restricted Period"), I will not compete with the Company or with Thornapple Europe Ltd.
    3. If a court enforces paragraph 2, its restrictions shall remain in effect for a period of twelve (12) months from the court's order.
    4. The Offer Letter dated March 2, 2015 stays in force. Minnesota law governs this Agreement.
    Date: 3/16/15
    /s/ Rosalind Okeke // Signature
    Rosalind Okeke // Name of Employee
  parties: ["Thornapple Devices, Inc.", Rosalind Okeke]
  answers:
    {
      effective_date: 2015-03-16,
      agreement_date: 2015-03-16,
      term: "-",
      non_compete_period: 1 year,
      governing_law: Minnesota,
      employee: Rosalind,
      employer: Thornapple Devices,
    }
- text: |
    RESTRICTIVE COVENANTS
    This Agreement is between Galewood Brands, Inc. ("Galewood") and the undersigned (the "Executive").
    "Non-Solicitation Period" means the eighteen (18) month period that follows the Termination Date.
    During the term of employment and for a period ending on the second anniversary of the termination of employment, the Executive will not serve a rival of Galewood, such as Marten Mills Corp. or Quayside Apparel LLC.
    Options granted under the Incentive Plan remain exercisable for a period of three years after employment ends.
    The laws of Illinois govern.
    GALEWOOD BRANDS, INC. // By: /s/ Osric Bell // Osric Bell // Senior Vice President // Date: 6/21/10
    EXECUTIVE: // /s/ Fenella Duarte // Fenella Duarte // Date: 6/21/10
  parties: ["Galewood Brands, Inc.", Fenella Duarte]
  answers:
    {
      effective_date: 2010-06-21,
      agreement_date: 2010-06-21,
      term: "-",
      non_solicit_period: 18 months,
      non_compete_period: 2 years,
      governing_law: Illinois,
      employee: Fenella,
      signatory: Osric,
    }
- text: |
    April 14, 2014
    Corrigan Vale Partners LLC // 300 Beacon Street // Boston, MA 02116
    Dear Sirs:
    You are considering a purchase of Ledgerwood Paper Corporation (with its subsidiaries, the "Company"), and Hask & Dunmore LLP, as counsel, will send you Evaluation Material.
    "Standstill Period" means a period of one (1) year following the date of this letter. From the date hereof until the earlier of a definitive agreement and nine months, you will not approach the Company's suppliers.
    This letter agreement will terminate 24 months from the date hereof. Any action on it must be brought within four years from the date of this letter. New York law governs it.
    Very truly yours,
    LEDGERWOOD PAPER CORPORATION // By: /s/ Ansel Roy // Title: Chairman
    Confirmed and agreed:
    CORRIGAN VALE PARTNERS LLC // By: /s/ Thea Marsh // Title: Partner
  parties: [Corrigan Vale Partners LLC, Ledgerwood Paper Corporation]
  answers:
    {
      effective_date: 2014-04-14,
      agreement_date: 2014-04-14,
      term: 24 months,
      standstill: 1 year,
      governing_law: New York,
    }
- text: |
    MUTUAL CONFIDENTIALITY AGREEMENT
    Ravelin Cables Ltd. and the company that signs below (the "Counterparty") wish to discuss a venture.
    1. Each party's obligations under this Agreement expire upon the earlier of (i) three years after the date of this Agreement and (ii) the completion of the venture.
    2. For a period of one year from the date of this Agreement, neither party will solicit the other's staff.
    3. The duty to protect trade secrets shall survive expiration of this Agreement for seven (7) years from the date of disclosure.
    Accepted and agreed as of 9 November 2012 by:
    RAVELIN CABLES LTD. // By: /s/ Ivo Brandt // Title: Director
    SKERRY POWER, INC. // By: /s/ Nell Achterby // Title: President
  parties: [Ravelin Cables Ltd., "Skerry Power, Inc."]
  answers:
    {
      effective_date: 2012-11-09,
      agreement_date: 2012-11-09,
      term: 3 years,
      non_solicit_period: 1 year,
      confidentiality_period: 7 years,
      governing_law: "-",
    }
- text: |
    COVENANT NOT TO COMPETE
    PARTIES: Lucan T. Merriweather (Employee) and Stridewell, Inc., with its subsidiaries (Stridewell)
    DATE: August 30, 2001
    Employee and Stridewell signed a Secrecy Agreement dated as of January 8, 1997, which this one replaces.
    During employment and for one (1) year thereafter (the "Restriction Period"), Employee will not work for a Competitor. The Restriction Period is extended by any time in breach, up to 18 months.
    This Agreement is construed under Nevada law.
    EMPLOYEE // By: /s/ Lucan T. Merriweather
    STRIDEWELL, INC. // By: /s/ Hester Pike // Title: Chairman
  parties: [Lucan T. Merriweather, "Stridewell, Inc."]
  answers:
    {
      effective_date: 2001-08-30,
      agreement_date: 2001-08-30,
      term: "-",
      non_compete_period: 1 year,
      governing_law: Nevada,
    }
- text: |
    RELEASE AND CONFIDENTIALITY AGREEMENT
    I, Corinna Vasey, in return for payments under the Severance Plan of The Bellamy Soda Company (the "Company"), release the Company from all claims. My last day of work was May 31, 2008 (the "Termination Date").
    For two years after my employment ends, I will keep the Company's information secret. I have had 21 days to consider this Agreement.
    /s/ Corinna Vasey // Corinna Vasey
    Date: June 12, 2008
    THE BELLAMY SODA COMPANY // By: /s/ Rafe Tindall // Title: General Counsel
    Date: June 12, 2008
  parties: [Corinna Vasey, The Bellamy Soda Company]
  answers: { effective_date: 2008-06-12, agreement_date: 2008-06-12, term: "-", confidentiality_period: 2 years }
- text: |
    FORM OF NON-INTERFERENCE AGREEMENT
    In recognition of your role with Ambry Motor Parts LLP and its affiliates (the "Company"), and of awards under the Value Plan, you ("Employee") agree to these terms.
    For the 12-month period immediately after the termination of your employment you will not interfere with the Company's customers. Your duty of confidence shall continue for a period of five (5) years after your employment ends.
    Michigan law applies.
    Date: __________
    (Signature)
  parties: [Ambry Motor Parts LLP]
  answers: { effective_date: "-", term: "-", confidentiality_period: 5 years, governing_law: Michigan, employee: "-" }
- text: |
    NON-DISCLOSURE AGREEMENT
    This Agreement, dated as of February 20, 2019, is made by Sable Creek Energy, Inc. ("Sable") and Oriel Basin Holdings LLC ("Oriel"). It restates the Confidentiality Agreement that the parties entered into on July 5, 2018.
    "Restriction Period" means the period commencing on July 5, 2018 and ending on the date that is 15 months later.
    This Agreement, other than Sections 4 and 9, shall terminate two (2) years from the date hereof, but termination shall not excuse an earlier breach.
    SABLE CREEK ENERGY, INC. // By: /s/ Dov Aronsen // Its: President
    ORIEL BASIN HOLDINGS LLC // By: Oriel Management Inc., its manager // By: /s/ Carys Penn // Its: Treasurer
  parties: ["Sable Creek Energy, Inc.", Oriel Basin Holdings LLC]
  answers: { effective_date: 2019-02-20, agreement_date: 2019-02-20, term: 2 years }
- text: |
    EMPLOYEE AGREEMENT
    THIS AGREEMENT is made as of September 3, 2013 by the undersigned employee ("Employee") of Cairnfield Realty Trust, Inc. (the "Employer"), a Maryland corporation.
    Employee will not, during the term of employment and for a period of six (6) months from the date on which it ceases, solicit any Tenant or Investor of the Employer.
    IN WITNESS WHEREOF, Employee has signed as of the date first above written.
    Signature of Employee: /s/ Bastian Loomis
    Print Name: Bastian Loomis
  parties: ["Cairnfield Realty Trust, Inc.", Bastian Loomis]
  answers: { effective_date: 2013-09-03, term: "-", non_solicit_period: 6 months, employee: Bastian }
- text: |
    SOURCE CODE ESCROW AGREEMENT
    This Escrow Agreement is made on March 12, 2009 among Tessellate Systems, Inc. ("Depositor"), Garnet Mutual Bank ("Beneficiary") and Stronghold Escrow Services LLC ("Escrow Agent").
    Depositor has licensed to Beneficiary the software known as LedgerWright (the "Software"). Depositor shall deliver its source code to Escrow Agent within ten days. Escrow Agent shall hold the Deposit Materials, and release them to Beneficiary if Depositor ceases business.
  parties: ["Tessellate Systems, Inc.", Garnet Mutual Bank, Stronghold Escrow Services LLC]
  answers:
    {
      licensor: Tessellate,
      licensee: Garnet,
      escrow_agent: Stronghold,
      software: LedgerWright,
      agreement_date: 2009-03-12,
    }
- text: |
    JOINT FILING AGREEMENT
    The undersigned agree to file one statement on Schedule 13G about the common stock of Windrow Therapeutics, Inc., and that each is responsible for its own information.
    Dated: February 11, 2016
    CALDER GROWTH FUND, L.P. // By: /s/ Una Sorley // Title: Managing Member
    CALDER GROWTH ADVISORS LLC // By: /s/ Una Sorley // Title: Managing Member
    /s/ Magnus Threlfall // Magnus Threlfall
  parties: ["Calder Growth Fund, L.P.", Calder Growth Advisors LLC, Magnus Threlfall]
  answers: { agreement_date: 2016-02-11, governing_law: "-" }
