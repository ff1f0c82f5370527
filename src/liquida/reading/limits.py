"""How much is read before giving up. Ten national years are 0.6 GB and 14 million rows in one file."""

FILE_BYTES = 4 * 2**30
DOCUMENT_BYTES = 2**30
"""XML, JSON and workbooks, which are held in memory; for a workbook, its unpacked size."""
UNPACKED_BYTES = 8 * 2**30
PACKING_RATIO = 300
"""Real tables pack about 30 to 1. Applies past `PACKING_ALLOWANCE` unpacked bytes."""
PACKING_ALLOWANCE = 64 * 2**20
FILES = 20_000
FOLDER_DEPTH = 12
ROWS = 100_000_000
SHEET_CELLS = 50_000_000
"""Counted in each row up to its last cell that holds something."""
LINE_BYTES = 2**20
CELL_CHARACTERS = 10_000
XML_DEPTH = 32
COLUMNS = 16_384
"""As in Excel."""
