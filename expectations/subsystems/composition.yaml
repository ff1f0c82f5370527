name: subsystems.composition
expectations:
  - type: unexpected_rows_expectation
    description: A party has one role.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step members.
        SELECT m._file, m._line, 'role' AS column_name, m.role AS value, party
        FROM members AS m
        JOIN (SELECT party, arg_min(role, (_file, _line)) AS role FROM members GROUP BY party) AS earliest USING (party)
        WHERE m.role <> earliest.role
    meta:
      rule: composition-invalid
      check: party-with-two-roles
      description_es: Cada parte tiene una sola función.
      message:
        en: "{party} is a {value} here and not on an earlier line; a party is a subsystem or a producer"
        es: "{party} figura aquí como {value} y no así en una línea anterior; solo puede ser subsistema o productora"

  - type: unexpected_rows_expectation
    description: A company's shares add up to 100 % at most.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step members.
        SELECT
            max(_file) AS _file, arg_max(_line, (_file, _line)) AS _line, 'share_pct' AS column_name, sum(share_pct) AS value,
            company AS member
        FROM (SELECT DISTINCT ON (party, company) * FROM members WHERE company IS NOT NULL ORDER BY _file, _line)
        GROUP BY company
        HAVING value > 100
    meta:
      rule: composition-invalid
      check: company-above-whole
      description_es: Las participaciones de una empresa suman el 100 % como máximo.
      message:
        en: "the shares of {member} add up to {value} %; expected 100 at most"
        es: "las participaciones de {member} suman el {value} %; se esperaba 100 como máximo"

  - type: unexpected_rows_expectation
    description: There are two subsystems or more.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step members.
        SELECT min(_file) AS _file, 'role' AS column_name, count(DISTINCT party) FILTER (role = 'subsystem') AS value
        FROM members
        HAVING value < 2
    meta:
      rule: composition-invalid
      check: too-few-subsystems
      unless: [composition.party, composition.role]
      description_es: Hay al menos dos subsistemas.
      message:
        en: "the number of subsystems is {value}; expected two or more"
        es: "el número de subsistemas es {value}; se esperaban al menos dos"

  - type: unexpected_rows_expectation
    description: Every company is in the composition.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step members.
        WITH named AS (
            SELECT _file, _line, company FROM unit_owners
            UNION ALL SELECT _file, _line, company FROM distribution
            UNION ALL SELECT _file, _line, company FROM market
        )
        SELECT _file, _line, 'company' AS column_name, company AS value
        FROM named
        ANTI JOIN members USING (company)
        WHERE company IS NOT NULL
    meta:
      rule: reference-unknown
      check: company-unknown
      unless: [composition-invalid, composition.company]
      description_es: Toda empresa figura en la composición.
      message:
        en: "company is '{value}', which the composition does not list"
        es: "la empresa '{value}' no figura en la composición"

  - type: unexpected_rows_expectation
    description: Every subsystem and producer is in the composition.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A payment's parties need only exist; payment-invalid judges their roles.
        -- Reads {batch} through the step members.
        WITH named (_file, _line, column_name, value, role) AS (
            SELECT _file, _line, 'subsystem', subsystem, 'subsystem' FROM demand
            UNION ALL SELECT _file, _line, 'subsystem', subsystem, 'subsystem' FROM legacy
            UNION ALL SELECT _file, _line, 'producer', producer, 'producer' FROM producers
            UNION ALL SELECT _file, _line, 'debtor', debtor, NULL FROM payments
            UNION ALL SELECT _file, _line, 'creditor', creditor, NULL FROM payments
        )
        SELECT n.*
        FROM named AS n
        ANTI JOIN members AS m ON m.party = n.value AND m.role = coalesce(n.role, m.role)
        WHERE n.value IS NOT NULL
    meta:
      rule: reference-unknown
      check: party-unknown
      unless: [composition-invalid, composition.party, composition.role]
      description_es: Todo subsistema y toda productora figuran en la composición.
      message:
        en: "{column_name} is '{value}', which the composition does not list as such"
        es: "{column_name} es '{value}', que no figura como tal en la composición"

  - type: unexpected_rows_expectation
    description: The composition is that of annexes I.1 and II.1.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT min(_file) AS _file FROM {batch} HAVING count(*) > 0
    meta:
      rule: parameter-overridden
      check: composition-given
      description_es: La composición es la de los anexos I.1 y II.1.
      message:
        en: "the composition given replaces that of annexes I.1 and II.1"
        es: "la composición aportada sustituye a la de los anexos I.1 y II.1"
