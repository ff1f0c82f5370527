"""From the files that people have to typed tables that remember file and line. docs/files.md lists the forms."""
