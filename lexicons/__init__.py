"""Data only: word lists, tables, the default pack and the parser. See CREDITS.md."""
