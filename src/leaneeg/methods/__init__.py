"""Methods as units of work: the table that names them, and what each kind may see and return."""
