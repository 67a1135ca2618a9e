# Model-written parts from which forms/ draws made-up forms. Each group's items are made once for each of its subjects,
# which stands for `*` (a subject's second word form, after the slash, for `^`). `labels` and `prompts` are printed;
# `wordings` are asked, as "name type Description".
- subjects:
    [
      applicant,
      owner,
      employer,
      agent,
      contractor,
      licensee,
      claimant,
      sponsor,
      operator,
      beneficiary,
      carrier,
      insurer,
      tenant,
      manufacturer,
      parent company,
      local representative,
      responsible party,
      lead agency,
      permit holder,
      client,
      trustee,
      guardian,
      donor,
      exporter,
      grantee,
      installer,
      host institution,
      declarant,
    ]
  items:
    - value: party
      labels:
        [
          Name of *,
          "* name",
          "*",
          Full name of *,
          "*'s name",
          Legal name of *,
          Name of * (print or type),
          "* (full name)",
        ]
      prompts:
        [
          Give the full name of the * on whose behalf this statement is made.,
          List every * to whom the undersigned will render services under the arrangement.,
          "Who is the *, as shown in the records of the office?",
          State the name of each * concerned and attach a sheet if there are several.,
        ]
      wordings:
        [
          "*_name party The name of the *.",
          "*_name string",
          "* party",
          "* string Name of the * named on the form.",
          "*_name string The person or organisation that is the *.",
          "name_of_* party Who the * is, as written in the document.",
          "name party The name of the *.",
          "*_name party The person or firm that acts as * for the one who files the form.",
        ]
    - value: nameAndAddress
      labels: [Name and address of *, "* name and address", "* (name and address)"]
      wordings: ["*_name party The name of the *.", "* string The *'s name.", "*_name string"]
    - value: address
      labels: [Address of *, "* address", "*'s mailing address", Principal address of *, Business address of *]
      prompts: [Give the address at which the * receives mail.]
      wordings:
        ["*_address address", "*_address string The postal address of the *.", "address string Where the * is located."]
    - value: phone
      labels: ["* telephone", "*'s phone no.", Telephone number of *, "* tel."]
      wordings: ["*_phone phone", "*_phone string The *'s telephone number.", "*_phone_number string"]
    - value: email
      labels: ["* e-mail", Email address of *]
      wordings: ["*_email email", "*_email string The email address of the *."]
    - value: code
      labels: ["* No.", "* ID", "* number"]
      wordings: ["*_id string", "*_number identifier The number given to the *."]
- subjects:
    [
      permit,
      license,
      case,
      file,
      docket,
      claim,
      policy,
      certificate,
      account,
      membership,
      application,
      serial,
      registration,
      project,
      parcel,
      grant,
      booking,
      job,
      ticket,
      control,
      contract,
      order,
      estimate,
      lot,
      badge,
      meter,
    ]
  items:
    - value: code
      labels: ["* No.", "* number", "* #", "* No", "* ID", "*", "* / Rev", "* no. (if any)"]
      prompts: [Enter the * number that the office assigned.]
      wordings:
        [
          "*_number string The * number.",
          "*_num string",
          "*_no identifier",
          "*_id string The number that identifies the *.",
          "*_number string The number of the *, as assigned by the office.",
          "number string The * or reference number.",
        ]
    - value: count
      labels: ["* No.", "* number"]
      wordings: ["*_number integer The * number."]
- subjects:
    [
      issue/issued,
      expiry/expires,
      inspection/inspected,
      hearing/heard,
      approval/approved,
      incident/occurred,
      hire/hired,
      birth/born,
      purchase/purchased,
      installation/installed,
      delivery/delivered,
      renewal/renewed,
      incorporation/incorporated,
      payment/paid,
      review/reviewed,
      transfer/transferred,
      completion/completed,
      notice/notified,
    ]
  items:
    - value: date
      labels: [Date of *, "* date", Date ^, "* date (month, day, year)", ^ on]
      prompts: [On what date did the * take place?, "Give the date of the *, if it is known."]
      wordings:
        [
          "*_date date",
          "*_date date The date of the *.",
          "date_of_* string",
          "^_on date When the * took place.",
          "*_date string The day of the *.",
        ]
- subjects:
    [
      application fee,
      annual income,
      estimated cost,
      deposit,
      assessed value,
      penalty,
      grant requested,
      monthly rent,
      gross receipts,
      expenses,
      refund,
      surcharge,
      net pay,
      commission,
      insurance premium,
    ]
  items:
    - value: money
      labels: ["*", Amount of *, "* ($)", Total *, "* amount"]
      prompts: [State the * for the period that this report covers.]
      wordings:
        [
          "* number",
          "*_amount amount The *.",
          "* money The amount of the *.",
          "* string The *, as an amount of money.",
          "amount number The * in dollars.",
        ]
- subjects: [employees, rooms, vehicles, dependents, pages, units, days absent, spots]
  items:
    - value: count
      labels: [Number of *, No. of *, "*", Total *]
      prompts: [How many * were there at the end of the year?]
      wordings: ["number_of_* integer", "*_count integer How many * there are.", "* integer The number of *."]
- subjects: [interest, tax, ownership, discount]
  items:
    - value: percent
      labels: ["* rate", "* percentage", "* (%)"]
      wordings: ["*_rate percent", "*_percent number The * rate in per cent.", "*_rate string"]
- subjects: [reporting, coverage, billing, rental, campaign, training, lease, travel, service]
  items:
    - value: period
      labels:
        [
          "* period",
          "* dates",
          Period of *,
          "* dates",
          Dates,
          Period,
          "*",
          Contract dates,
          Order dates,
          Schedule dates,
          Term,
        ]
      wordings:
        [
          "*_start date The first day of the * period.",
          "*_start_date date",
          "start_date date When the * begins.",
          "*_from date The first day of the * dates.",
        ]
      endWordings:
        [
          "*_end date The last day of the * period.",
          "*_end_date date",
          "end_date date When the * ends.",
          "*_to date The last day of the * dates.",
        ]
    - value: date
      labels: ["* start", "* start date", Start date, "* begins"]
      wordings: ["*_start date The first day of the * period.", "start_date date When the * begins."]
      next:
        {
          labels: ["* end", "* end date", End date, "* ends"],
          wordings: ["*_end date The last day of the * period.", "end_date date When the * ends."],
        }
- subjects: [vessel, project, product, programme, event, publication, course, building, brand, fund]
  items:
    - value: thing
      labels: [Name of *, "* name", "*", "* title"]
      prompts: [By what name is the * known?]
      wordings: ["*_name string", "* string The name of the *.", "*_name string What the * is called."]
- subjects:
    [nature of business, purpose, reason for request, type of work, cause of loss, proposed use, department, category]
  items:
    - value: words
      labels: ["*", "* (be specific)"]
      prompts: [Describe the * in a few words.]
      wordings: ["* string", "* string The * that is stated."]
- subjects: [birth, residence, incorporation, origin, destination, employment]
  items:
    - value: place
      labels: [Place of *, Country of *, State of *]
      wordings: ["place_of_* place", "*_country string The country or state of *.", "*_place place The place of *."]
- subjects: [occupation, job title, position held]
  items:
    - value: job
      labels: ["*", Present *]
      wordings: ["* string", "* string The person's *."]
- subjects: [request, filing, account, coverage, entity]
  items:
    - value: choice
      labels: [Type of *, "* type", Kind of * (check one)]
      wordings: ["*_type enum", "*_type enum The kind of *.", "type_of_* string"]
- subjects:
    [
      prior conviction,
      insurance cover,
      previous application,
      outstanding debt,
      written agreement,
      medical condition,
      pets,
      subcontractors,
      consent to contact,
    ]
  items:
    - value: yesNo
      labels: ["*", Any *?]
      prompts: [Is there any * that the office should know of?, Have you had any * in the last five years?]
      wordings: ["has_* boolean", "* boolean Whether there is any *.", "* boolean"]
    - value: statement
      labels: ["Check here if there is *", "* applies", "*"]
      wordings: ["has_* boolean", "* boolean Whether there is any *."]
