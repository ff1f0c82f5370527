-- I.1 and II.1: the subsystems and the producers. One row per party.
SELECT
    party, min(role) AS role, row_number() OVER (ORDER BY party)::INTEGER AS party_number,
    bool_or(is_shipped) AS is_shipped
FROM members
WHERE party IS NOT NULL
GROUP BY party;
