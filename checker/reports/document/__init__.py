"""The calculation report (memoria de cálculo), as a PDF or as one HTML file.

A `Result` goes in, and the file's bytes come out. Read `contents.py` first: it says what the report
holds, and in which order. It fills a `DocumentBuilder` with blocks of plain data, such as headings,
tables and pictures. `html.py` sets those with `report.html`, and `pdf.py` with `report.typ`.
"""
