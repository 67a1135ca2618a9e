# A Goldleaf pipeline: the types of document that you have, and the fields that you want from each.
# Edit the types and fields below, then: goldleaf run FOLDER
# After a change, "goldleaf plan" shows what would be computed again, and "goldleaf reprocess" does it.
#
# name:    the store keeps each name's rows apart.
# types:   each becomes a table. A document that is none of them is "unclassified"; with one type, every
#          document has it. Both engines go by names and descriptions, so use the words that the documents use.
# fields:  string, integer, number, boolean, date, duration, money, amount, percent, party, place, address, email,
#          phone, identifier, enum (with labels), array (with items) or object (with properties).
# checks:  rules that a document's values must meet. One that fails sends the document to review.

# With no model named, everything runs on this machine. To use one, set OPENAI_API_KEY (and OPENAI_BASE_URL for a
# server other than OpenAI's), and name it. The cascade engine asks it only where the local engine is unsure.
# model: gpt-4o-mini
# engine: cascade

# Gives a row to each document in a file that holds several.
# split: auto

# Settles dates such as 03/04/2026, where the document itself does not.
# locale: en-GB

# Fields to extract from every document, whatever its type.
# fields:
#   governing_law: { type: place, description: The state or country whose law governs the agreement. }
#   parties: { type: array, items: { type: party }, description: Legal name of every party. }

