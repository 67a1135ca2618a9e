name: resumes

types:
  resume:
    description: A person's CV.
    fields:
      name: { type: party, description: The candidate's full name., required: true }
      email: { type: email, description: The candidate's email address. }
      phone: { type: phone, description: The candidate's telephone number. }
      skills: { type: array, items: string, description: The candidate's skills. }
    checks:
      can_be_reached: has(email) || has(phone)

tables: { metadata: true, child_tables: true }
