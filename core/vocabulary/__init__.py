"""The words that every other part speaks in: fields, flags, findings, questions, errors, language and options."""
