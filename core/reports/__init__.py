"""Pages, charts, workbooks, and the text of the methods."""
