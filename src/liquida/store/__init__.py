"""The workspace: runs, their original files, hashes and bundles."""
