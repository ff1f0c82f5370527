"""What people read: a PDF, a page and a workbook for each company, and the pages across companies."""
