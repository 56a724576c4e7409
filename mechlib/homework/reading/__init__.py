"""Reading what people type. Typed text is only ever parsed here: it never reaches eval, sympify or pint's parser."""
