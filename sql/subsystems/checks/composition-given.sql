SELECT min(_file) AS _file FROM composition HAVING count(*) > 0;
