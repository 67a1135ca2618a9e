# Model-written documents with fictional parties. An answer of "-" is none.
- text: |
    CONFIDENTIAL
    Harrowgate Instruments, Inc. // 410 Alder Street // Portland, Oregon 97205
    March 9, 2016
    Pellam Ridge Capital Partners, L.P. // 88 Water Street, 14th Floor // New York, NY 10005 // Attention: Corin Vasquez
    Ladies and Gentlemen:
    You have asked for information about Harrowgate Instruments, Inc. (together with its subsidiaries, the "Company") for the purpose of evaluating a possible negotiated transaction. All requests must go to Stroud Lanning & Co. LLC, the Company's financial advisor. As a condition of receiving the information, you agree as follows.
    For a period of one year from the date hereof, you will not solicit for employment any officer of the Company, other than one who left at least six months earlier.
    You agree that, for a period of eighteen (18) months after the date of this letter agreement, neither you nor your affiliates will acquire more than 2% of the voting securities of the Company (the "Standstill").
    Within ten business days of a request you will return or destroy the material.
    This letter agreement is governed by the laws of the State of Delaware. You consent to the jurisdiction of the courts located in Wilmington, Delaware.
    Except as stated above, this letter agreement and your obligations under it shall terminate two (2) years from the date hereof.
    Very truly yours,
    HARROWGATE INSTRUMENTS, INC. // By: /s/ Maud Ellery // Name: Maud Ellery // Title: General Counsel
    Accepted and agreed as of the date first written above:
    PELLAM RIDGE CAPITAL PARTNERS, L.P. // By: Pellam Ridge GP, LLC, its general partner // By: /s/ Corin Vasquez // Name: Corin Vasquez // Title: Managing Director
  parties: ["Harrowgate Instruments, Inc.", "Pellam Ridge Capital Partners, L.P."]
  answers:
    {
      agreement_date: 2016-03-09,
      effective_date: 2016-03-09,
      term: 2 years,
      governing_law: Delaware,
      venue: Wilmington|Delaware,
      non_solicit_period: 1 year,
      standstill: 18 months,
      renewal_term: "-",
      contact: Corin,
      purpose: You have asked,
      has_arbitration: "-",
      law_clause: This letter agreement is governed,
      expiry_date: "-",
    }
- text: |
    MUTUAL NON-DISCLOSURE AGREEMENT
    This Mutual Non-Disclosure Agreement is effective as of June 2, 2011 (the "Effective Date") between Quillon Robotics Corporation, a California corporation with offices at 75 Tamarack Way, Fremont, CA 94538 ("Quillon"), and Ostrava Lane Systems GmbH, a German company ("Company").
    1. Purpose. The parties wish to exchange information in order to explore a joint product.
    2. Marking. Information disclosed orally must be confirmed in writing within thirty (30) days.
    3. Term. This Agreement expires three (3) years after the Effective Date, unless either party ends it sooner on sixty (60) days' written notice. The duty to protect Confidential Information survives for five (5) years after expiration.
    4. General. California law governs this Agreement. Neither party may assign this Agreement without the consent of the other. Notices go by email to legal@quillon.example.
    Quillon Robotics Corporation // By: /s/ Ines Thackeray // Title: President // Date: June 6, 2011
    Ostrava Lane Systems GmbH // By: /s/ Rolf Amsel // Title: Director // Date: June 8, 2011
  parties: [Quillon Robotics Corporation, Ostrava Lane Systems GmbH]
  answers:
    {
      effective_date: 2011-06-02,
      term: 3 years,
      confidentiality_period: 5 years,
      termination_notice: 60 days,
      governing_law: California,
      mutuality: mutual,
      assignable: "false",
      consent_to_assign: "true",
      notice_email: legal@,
      purpose: The parties wish,
      title: Mutual Non,
      has_non_compete: "-",
      support_email: "-",
      non_solicit_period: "-",
    }
- text: |
    EMPLOYEE CONFIDENTIALITY AND NON-COMPETITION AGREEMENT
    In consideration of my employment by Brindlewood Foods, Inc., its subsidiaries and successors (the "Company"), I agree to the following.
    1. Confidential Information. During my employment and at all times thereafter I will hold the Company's Confidential Information in confidence.
    2. Non-Competition. During my employment and for a period of twelve (12) months after it ends for any reason (the "Restricted Period"), I will not work for a Competing Business in North America.
    3. Non-Solicitation. For two (2) years following the termination of my employment, I will not solicit any Customer with whom I dealt in the last eighteen (18) months of my employment.
    4. Inventions. I will disclose inventions made within six (6) months after termination of employment.
    5. Prior Agreements. This Agreement does not alter the Stock Plan adopted on May 4, 2009.
    6. Choice of Law. This Agreement shall be construed under the laws of the Commonwealth of Massachusetts.
    EMPLOYEE // /s/ Tobias R. Wendt // Tobias R. Wendt // Date: August 17, 2013
    BRINDLEWOOD FOODS, INC. // By: /s/ Anneke Soto // Anneke Soto // Vice President, Human Resources
  parties: ["Brindlewood Foods, Inc.", Tobias R. Wendt]
  answers:
    {
      effective_date: 2013-08-17,
      agreement_date: 2013-08-17,
      term: "-",
      non_compete_period: 12 months,
      non_solicit_period: 2 years,
      governing_law: Massachusetts,
      employer: Brindlewood,
      employee: Tobias,
      has_non_compete: "true",
      salary: "-",
      signatory: Anneke,
      termination_notice: "-",
    }
- text: |
    FORM OF RESTRICTIVE COVENANT AGREEMENT
    This Restrictive Covenant Agreement (this "Agreement") is made as of ______________, 20__, by and between Calloway Freight Holdings, Inc., a Delaware corporation (the "Company"), and ______________ ("Executive").
    WHEREAS, Executive has been granted an award under the Calloway Long Term Incentive Plan dated January 15, 2012;
    1. Covenant Not to Compete. Executive agrees that during the term of employment and for a period of two (2) years thereafter, Executive shall not engage in any Competitive Business in the United States.
    2. Tolling. The Restricted Period shall be extended by the length of any breach, up to one (1) year.
    3. Review. Executive has had twenty-one (21) days to consider this Agreement and may revoke it within seven (7) days.
    4. Governing Law. The laws of Ohio apply to this Agreement, without regard to conflict of laws rules. Disputes shall be settled by binding arbitration in Columbus, Ohio.
    CALLOWAY FREIGHT HOLDINGS, INC. // By: ______________ // Name: Priya Lindqvist // Title: Chief Executive Officer
    EXECUTIVE // ______________ // Print Name
  parties: ["Calloway Freight Holdings, Inc."]
  answers:
    {
      effective_date: "-",
      agreement_date: "-",
      term: "-",
      non_compete_period: 2 years,
      governing_law: Ohio,
      arbitration_seat: Columbus,
      has_arbitration: "true",
      forum_type: arbitration,
      employee: "-",
      employer: Calloway,
      incorporation: Delaware,
    }
- text: |
    October 21, 2008
    PERSONAL AND CONFIDENTIAL
    Mr. Leopold Achterberg // Chief Executive Officer // Vantry Medical Group, Inc. // 9 Corliss Avenue // Tampa, Florida 33602
    Dear Mr. Achterberg:
    In connection with a possible transaction between Vantry Medical Group, Inc. ("you") and Sorrel Diagnostics Corp. ("Sorrel" or the "Disclosing Party"), Sorrel is prepared to make Evaluation Material available to you as the Receiving Party.
    Until the first anniversary of the date of this letter, you will not hire any employee of Sorrel.
    This agreement replaces the letter dated July 1, 2008. It will be governed by New York law.
    The obligations of the parties under this agreement will expire on the third anniversary of the date of this agreement.
    Sincerely,
    Birch & Tallow Securities LLC, on behalf of // SORREL DIAGNOSTICS CORP. // By: /s/ Wren Okafor // Wren Okafor // Managing Director
    Confirmed and Agreed: // VANTRY MEDICAL GROUP, INC. // By: /s/ Leopold Achterberg // Title: Chief Executive Officer
  parties: ["Vantry Medical Group, Inc.", Sorrel Diagnostics Corp.]
  answers:
    {
      effective_date: 2008-10-21,
      agreement_date: 2008-10-21,
      term: 3 years,
      governing_law: New York,
      non_solicit_period: 1 year,
      discloser: Sorrel,
      recipient: Vantry,
      standstill: "-",
    }
- text: |
    CONFIDENTIALITY AGREEMENT
    THIS AGREEMENT is entered into this 4th day of February, 2004, by Marisol K. Denholm ("Employee") and Tern Harbor Bancorp ("Bank"), the parent of Tern Harbor Savings Bank.
    Employee was hired on September 1, 2001 and has access to the Bank's Trade Secrets.
    1. For a period of eighteen (18) months following the date on which Employee's employment terminates, Employee will not compete with the Bank within fifty (50) miles of Bangor, Maine.
    2. If the Bank terminates Employee without cause, it will continue her salary for six (6) months as severance.
    3. The covenants of this Agreement survive the termination of employment for the periods stated.
    4. This Agreement is made in, and shall be interpreted according to the laws of, the State of Maine.
    /s/ Marisol K. Denholm // Marisol K. Denholm
    TERN HARBOR BANCORP // By: /s/ Gideon Pruitt // Its: President
  parties: [Marisol K. Denholm, Tern Harbor Bancorp]
  answers:
    {
      effective_date: 2004-02-04,
      agreement_date: 2004-02-04,
      term: "-",
      non_compete_period: 18 months,
      severance: 6 months|6,
      governing_law: Maine,
      employee: Marisol,
      employer: Tern Harbor Bancorp,
    }
- text: |
    NON-DISCLOSURE AGREEMENT
    Juniper Forge LLC, on behalf of itself and its affiliates ("Discloser"), and the undersigned (the "Recipient") agree as follows. This unilateral agreement covers information about Project Larkspur.
    1. Recipient shall use the information only for the purpose of preparing a bid.
    2. Recipient shall give five (5) days' notice before any disclosure that the law compels.
    3. This Agreement takes effect on the date of the last signature below and shall remain in full force and effect for a period of twenty-four (24) months.
    4. The validity and interpretation of this Agreement are governed by the internal laws of the State of Texas.
    JUNIPER FORGE LLC // By: /s/ Halvard Minn // Title: Manager // Date: 11/14/2019
    RECIPIENT: Oakhollow Engineering Ltd. // By: /s/ Sunniva Rao // Title: Director // Date: 11/18/2019
  parties: [Juniper Forge LLC, Oakhollow Engineering Ltd.]
  answers:
    {
      effective_date: 2019-11-18,
      agreement_date: 2019-11-18|2019-11-14,
      term: 24 months,
      governing_law: Texas,
      discloser: Juniper,
      recipient: Oakhollow,
      mutuality: unilateral,
      project: Project Larkspur,
      termination_notice: "-",
      purpose: Recipient shall use,
    }
- text: |
    Windlass Outfitters Company // 200 Granite Road // Boise, Idaho 83702
    January 6, 2015
    Emeric J. Fontaine // 31 Larch Lane // Eagle, Idaho 83616
    Re: Confidentiality and Separation
    Dear Emeric:
    This letter sets out the agreement between you and Windlass Outfitters Company (the "Company"). Your employment ends on January 31, 2015 (the "Separation Date"). This Agreement becomes effective on February 8, 2015.
    The Company will pay you severance for nine (9) months. For one (1) year after the Separation Date you will not solicit the Company's employees. The Employment Agreement dated April 2, 2010 is at an end.
    Idaho law governs this letter.
    Sincerely, // /s/ Noor Halloran // Noor Halloran // Senior Vice President
    AGREED AND ACCEPTED: // /s/ Emeric J. Fontaine // Emeric J. Fontaine
  parties: [Windlass Outfitters Company, Emeric J. Fontaine]
  answers:
    {
      effective_date: 2015-02-08,
      agreement_date: 2015-01-06,
      term: "-",
      governing_law: Idaho,
      severance: 9 months|9,
      non_solicit_period: 1 year,
      employee: Emeric,
      employer: Windlass,
    }
- text: |
    CONFIDENTIALITY AGREEMENT
    This Confidentiality Agreement, dated as of December 12, 2017, is between Ashgrove Semiconductor N.V. ("Ashgrove") and Lumen Tarn Inc. (the "Counterparty").
    1. No Hire. For twelve (12) months from the date of this Agreement neither party will solicit or hire the other's senior employees.
    2. Standstill. During the period of nine (9) months commencing on the date of this Agreement (the "Standstill Period"), Ashgrove will not make a tender offer for the Counterparty.
    3. Miscellaneous. This Agreement shall be governed by and construed in accordance with the laws of the State of Washington. Unless otherwise provided, all obligations hereunder shall cease and be of no further force or effect upon the earlier of (a) the closing of a Transaction and (b) the date that is eighteen (18) months after the date hereof.
    ASHGROVE SEMICONDUCTOR N.V. // By: /s/ Pim Okoro // Name: Pim Okoro // Title: CFO
    LUMEN TARN INC. // By: /s/ Dessa Whitlock // Name: Dessa Whitlock // Title: CEO
  parties: [Ashgrove Semiconductor N.V., Lumen Tarn Inc.]
  answers:
    {
      effective_date: 2017-12-12,
      term: 18 months,
      standstill: 9 months,
      non_solicit_period: 12 months,
      governing_law: Washington,
      non_compete_period: "-",
    }
- text: |
    PROPRIETARY INFORMATION AGREEMENT
    I, Caspian Oyelaran, enter into this agreement with Fenwick Hollow Software, Inc. (the "Company") as a condition of my service as a director.
    1. I will not disclose Proprietary Information during my service or for three (3) years after my service ends.
    2. For the one (1) year period immediately following the termination of my service, I will not induce any employee to leave the Company.
    3. This agreement is effective as of the first day of my service, namely April 3, 2006, and is governed by the laws of the State of Colorado.
    Dated: April 10, 2006
    Signature: /s/ Caspian Oyelaran
    Witness: Berit Lund
  parties: [Caspian Oyelaran, "Fenwick Hollow Software, Inc."]
  answers:
    {
      effective_date: 2006-04-03,
      agreement_date: 2006-04-10,
      term: "-",
      confidentiality_period: 3 years,
      non_solicit_period: 1 year,
      governing_law: Colorado,
    }
