"""Files, sheets and layers into tables, and columns into numbers and names."""
