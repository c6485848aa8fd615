"""Reports as self-contained HTML pages and as workbooks. Every text in them is escaped or stored as text."""
