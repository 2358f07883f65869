"""How a view looks in the terminal, in HTML, PDF and Markdown; and results as JSON and tables."""
