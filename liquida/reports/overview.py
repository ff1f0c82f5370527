def write_overview(build, totals):
    pass
