def write_company_reports(build, company, folder):
    pass
