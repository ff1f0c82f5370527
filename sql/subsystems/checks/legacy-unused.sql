SELECT min(_file) AS _file FROM legacy, scalars WHERE new_method_weight = 1 HAVING count(*) > 0;
