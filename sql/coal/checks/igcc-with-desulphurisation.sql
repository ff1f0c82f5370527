SELECT _file, _line, 'desulphurisation' AS column_name, desulphurisation AS value, unit, companies AS company
FROM settled_units
WHERE igcc AND desulphurisation;
